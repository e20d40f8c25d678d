import { FileRefusal, quoted } from '../findings.js';
import { findHeader, NO_HEADER } from '../sheets/header-names.js';
import type { Sheet } from '../sheets/sheet.js';
import { matchName } from '../values/loose-name.js';
import { Archive } from './archive.js';
import { checkWorksheetSize } from './measure-worksheet.js';
import { readWorksheet } from './read-worksheet.js';
import { readContents } from './workbook.js';

const NOT_XLSX = 'This is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.';

/** The sheet with this name, or else the only visible one that has a header. */
export async function parseXlsx(bytes: Buffer, named: string | undefined): Promise<Sheet> {
  try {
    return await chooseSheet(await Archive.open(bytes), named);
  } catch (error) {
    // The zip and XML readers throw plain errors.
    throw error instanceof FileRefusal ? error : new FileRefusal('UNREADABLE_FILE', NOT_XLSX);
  }
}

async function chooseSheet(archive: Archive, named: string | undefined): Promise<Sheet> {
  const { sheets, readWorkbook } = await readContents(archive);
  const names = sheets.map(({ name }) => name);
  if (names.length === 0) throw new FileRefusal('UNREADABLE_FILE', NOT_XLSX);
  const wanted = named === undefined ? undefined : matchName(named, names);
  if (named !== undefined && wanted === undefined)
    throw new FileRefusal('INVALID_INPUT', `--sheet: the workbook has only ${names.map(quoted).join(', ')}.`);

  const candidates = sheets.filter(({ name, isHidden }) => (wanted === undefined ? !isHidden : name === wanted));
  for (const { path } of candidates) await checkWorksheetSize(archive, path);
  const book = await readWorkbook();
  const found: (Sheet & { name: string })[] = [];
  for (const { name, path } of candidates) {
    const rows = await readWorksheet(archive, path, book);
    if (findHeader(rows)) found.push({ name, rows });
    if (found.length < 2) continue;
    const message = `The sheets ${found.map((sheet) => quoted(sheet.name)).join(' and ')} both have products. Choose one with --sheet.`;
    throw new FileRefusal('AMBIGUOUS_VALUE', message);
  }
  if (found[0]) return found[0];
  throw new FileRefusal('UNREADABLE_FILE', NO_HEADER);
}
