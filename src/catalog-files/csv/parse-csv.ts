import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CsvError, parse, type Options } from 'csv-parse';
import { FileRefusal, Misread } from '../findings.js';
import { findHeader } from '../sheets/header-names.js';
import { addRow, type Cell, type Sheet, type SheetRow } from '../sheets/sheet.js';
import { checkCsvSize } from './measure-csv.js';

const DELIMITERS = [',', ';', '\t', '|'];
const BYTES_PER_TURN = 256 * 1024;
const SAMPLE = { records: 200, characters: 128 * 1024 };
const OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // For the inch mark of `24" monitor`, and a space after the delimiter.
  relax_quotes: true,
  ltrim: true,
};

/** The delimiter is the one that a `sep=` line names, or else the one that makes a header appear, if any does. */
export async function parseCsv(text: string): Promise<Sheet | undefined> {
  // A spreadsheet hides this line, so the rows are numbered without it.
  const [hint = '', named] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const body = text.slice(hint.length);
  const start = Buffer.from(body.slice(0, SAMPLE.characters));
  for (const delimiter of named ? [named] : DELIMITERS) {
    const sample: SheetRow[] = [];
    // A wrong delimiter may trip over quotes. The right one reports its faults below.
    await parseInto(sample, start, { delimiter, to: SAMPLE.records }).catch(() => undefined);
    if (!findHeader(sample)) continue;
    await checkCsvSize(body, delimiter);
    const rows: SheetRow[] = [];
    await parseInto(rows, Buffer.from(body), { delimiter });
    return { rows, delimiter };
  }
  return undefined;
}

async function parseInto(rows: SheetRow[], bytes: Buffer, options: Options): Promise<void> {
  let number = 0;
  const parser = parse({
    ...OPTIONS,
    ...options,
    on_record(record: string[]) {
      addRow(rows, { number: ++number, cells: record.map(cellOf) });
      return null;
    },
  });
  try {
    await pipeline(Readable.from(inTurns(bytes)), parser.resume());
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'A quote in this row is never closed. Close it, and double any quote inside a quoted value.';
    throw new FileRefusal('UNREADABLE_FILE', message, { row: number + 1 });
  }
}

/** Lets the server answer others while a large file is parsed. */
async function* inTurns(bytes: Buffer): AsyncIterable<Buffer> {
  for (let start = 0; start < bytes.length; start += BYTES_PER_TURN) {
    yield bytes.subarray(start, start + BYTES_PER_TURN);
    await setImmediate();
  }
}

/** Knows what spreadsheets leave in a CSV: errors, rounded codes, and `="007"` for text. */
function cellOf(text: string): Cell {
  if (/^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|SPILL!|####+)$/.test(text))
    return new Misread(`The cell shows the error ${text}.`);
  if (/^\d[.,]\d+E\+\d\d$/.test(text)) return { digits: text.replace(',', '.'), shown: text };
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}
