import type { Work } from '../access/context.js';
import { parseCsv } from './csv/parse-csv.js';
import { decodeText } from './decode-text.js';
import { parseJson } from './documents/parse-json.js';
import { parseYaml } from './documents/parse-yaml.js';
import { readDocument } from './documents/read-document.js';
import { holdsPlans, readPlans } from './documents/read-plans.js';
import { positionsIn } from './documents/tree.js';
import { FileRefusal } from './findings.js';
import type { Batch } from './import-batch.js';
import { FILE_LIMITS } from './limits.js';
import type { Reading } from './reading.js';
import { NO_HEADER } from './sheets/header-names.js';
import { readSheet } from './sheets/read-sheet.js';
import type { Sheet } from './sheets/sheet.js';
import { parseXlsx } from './xlsx/parse-xlsx.js';

/** Gives batches to import. It runs in the transaction, because a sheet's rows are laid over what the catalog has. */
export type ParsedFile = (work: Work) => AsyncIterable<Batch>;

const ZIP = Buffer.from('504b0304', 'hex');
const OLD_OFFICE = Buffer.from('d0cf11e0', 'hex');
const JSON_START = /^\s*(\{|\[\s*[[{\]]|\/[/*])/;
const YAML_KEY = /^ *["']?\w+["']?: *([[{&#].*)?$/m;

/** Tells the format from the content, since an upload has no name and names are often wrong. */
export async function parseFile(bytes: Buffer, reading: Reading): Promise<ParsedFile> {
  const { options, findings } = reading;
  const fromSheet =
    (sheet: Sheet): ParsedFile =>
    (work) =>
      readSheet(sheet, work, reading);
  checkSize(bytes.length);
  if (bytes.subarray(0, 4).equals(OLD_OFFICE))
    throw new FileRefusal('UNREADABLE_FILE', 'This is an xls workbook, or has a password. Save it as a plain xlsx.');
  if (options.format === 'xlsx' || bytes.subarray(0, 4).equals(ZIP))
    return fromSheet(await parseXlsx(bytes, options.sheet));

  const text = withoutFence(decodeText(bytes, options.encoding, findings));
  if (text.trim() === '') throw new FileRefusal('UNREADABLE_FILE', 'The file is empty.');
  const format = options.format ?? (JSON_START.test(text) ? 'json' : undefined);
  if (format === undefined || format === 'csv') {
    // A header is the surer sign: the title or a description in a CSV may well look like YAML.
    const sheet = await parseCsv(text);
    if (sheet) return fromSheet(sheet);
    if (format === 'csv' || !YAML_KEY.test(text)) throw new FileRefusal('UNREADABLE_FILE', NO_HEADER);
  }

  const position = positionsIn(text);
  const root = format === 'json' ? parseJson(text, position) : parseYaml(text, position);
  const catalog = (holdsPlans(root) ? readPlans : readDocument)(root, position, reading);
  return (work) => inOneBatch({ catalog, work }, reading);
}

/** Text copied from a chat or a wiki may come in a Markdown fence. Its lines keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=[\r\n])/;
  if (!opening.test(text) || !text.trimEnd().endsWith('\n```')) return text;
  return text.trimEnd().slice(0, -3).replace(opening, '');
}

/** The items of a document may refer to each other in any order. */
async function* inOneBatch(batch: Batch, { announce }: Reading): AsyncIterable<Batch> {
  const total = Object.values(batch.catalog).reduce((sum, items) => sum + items.length, 0);
  await announce({ stage: 'importing', done: 0, total });
  yield batch;
  await announce({ stage: 'importing', done: total, total });
}

export function checkSize(bytes: number): void {
  if (bytes > FILE_LIMITS.fileBytes)
    throw new FileRefusal('LIMIT_EXCEEDED', `A file may have at most ${FILE_LIMITS.fileBytes} bytes. Split this one.`);
}
