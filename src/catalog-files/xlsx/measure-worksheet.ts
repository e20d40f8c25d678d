import { checkSheetSize } from '../sheets/sheet.js';
import type { Archive } from './archive.js';

const HOLDS_VALUE = /[^\s>]<\/[vt]>/;
/** A row that is longer is judged by its end, so that none is ever in memory whole. */
const LONGEST_ROW = 65_536;

/** Refuses a sheet with too many rows in a fraction of the time that parsing its XML takes. */
export async function checkWorksheetSize(archive: Archive, path: string | undefined): Promise<void> {
  let [rows, unfinished] = [0, ''];
  for await (const piece of archive.read(path)) {
    const texts = (unfinished + piece).split('</row>');
    unfinished = texts.pop()?.slice(-LONGEST_ROW) ?? '';
    rows += texts.filter((text) => HOLDS_VALUE.test(text)).length;
    checkSheetSize(rows, 0);
  }
}
