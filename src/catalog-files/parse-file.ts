import type { Work } from '../access/context.js';
import { parseCsv } from './csv/parse-csv.js';
import { decodeText } from './decode-text.js';
import { parseJson } from './documents/parse-json.js';
import { parseYaml } from './documents/parse-yaml.js';
import { readDocument } from './documents/read-document.js';
import { holdsPlans, readPlans } from './documents/read-plans.js';
import { positionsIn } from './documents/tree.js';
import { FileRefusal } from './findings.js';
import type { Format } from './flags.js';
import { FILE_LIMITS } from './limits.js';
import type { RawCatalog } from './origins.js';
import type { Reading } from './reading.js';
import { readSheet } from './sheets/read-sheet.js';
import type { Sheet } from './sheets/sheet.js';
import { parseXlsx } from './xlsx/parse-xlsx.js';

/** Gives batches to import. It runs in the transaction, because a sheet's rows are laid over what the catalog has. */
export type ParsedFile = (work: Work) => AsyncIterable<RawCatalog>;

const ZIP = Buffer.from('504b0304', 'hex');
const OLD_OFFICE = Buffer.from('d0cf11e0', 'hex');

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

  const text = decodeText(bytes, options.encoding, findings);
  if (text.trim() === '') throw new FileRefusal('UNREADABLE_FILE', 'The file is empty.');
  const format = options.format ?? formatOf(text, Object.keys(reading.catalogType.getFields()));
  if (format === 'csv') return fromSheet(await parseCsv(text));

  const position = positionsIn(text);
  const root = format === 'json' ? parseJson(text, position) : parseYaml(text, position);
  const catalog = (holdsPlans(root) ? readPlans : readDocument)(root, position, reading);
  return () => inOneBatch(catalog, reading);
}

/** The items of a document may refer to each other in any order. */
async function* inOneBatch(catalog: RawCatalog, { announce }: Reading): AsyncIterable<RawCatalog> {
  const total = Object.values(catalog).reduce((sum, items) => sum + items.length, 0);
  await announce({ stage: 'importing', done: 0, total });
  yield catalog;
  await announce({ stage: 'importing', done: total, total });
}

export function checkSize(bytes: number): void {
  if (bytes > FILE_LIMITS.fileBytes)
    throw new FileRefusal('LIMIT_EXCEEDED', `A file may have at most ${FILE_LIMITS.fileBytes} bytes. Split this one.`);
}

function formatOf(text: string, lists: readonly string[]): Format {
  if (/^\s*(\{|\[\s*[[{\]]|\/[/*])/.test(text)) return 'json';
  // A title above a CSV header may have a colon too, so only a list of the catalog counts, or one like it.
  const list = `^ *["']?(${lists.join('|')})["']? *: *([[{&#].*|null)?$`;
  return new RegExp(list, 'im').test(text) || /^\w+: *\r?\n *- +\w+:/m.test(text) ? 'yaml' : 'csv';
}
