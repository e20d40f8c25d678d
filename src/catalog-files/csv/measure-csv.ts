import { setImmediate } from 'node:timers/promises';
import { FILE_LIMITS } from '../limits.js';
import { checkSheetSize } from '../sheets/sheet.js';

const CELLS_PER_TURN = 200_000;

/**
 * Refuses a sheet with too many rows or columns in a fraction of the time that parsing it takes. A cell counts only if
 * it is surely not blank, so this refuses nothing that the parser would take.
 */
export async function checkCsvSize(text: string, delimiter: string): Promise<void> {
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const indent = new RegExp(`[^\\S${mark}\\r\\n]*`, 'y');
  const rest = new RegExp(`[^${mark}\\r\\n]*`, 'y');
  const blank = /[\s"=]*/y;
  const endOf = (run: RegExp, offset: number): number => {
    run.lastIndex = offset;
    run.test(text);
    return run.lastIndex;
  };

  let [number, rows, column, width] = [1, 0, 1, 0];
  for (let [start, filled, cells] = [0, -1, 0]; start < text.length;) {
    // Lets the server answer others meanwhile.
    if (++cells % CELLS_PER_TURN === 0) await setImmediate();
    const first = endOf(indent, start);
    const end = endOf(rest, text[first] === '"' ? closingQuote(text, first) : first);
    if (filled < start) filled = endOf(blank, start);
    if (filled < end) width = column;
    if (width > FILE_LIMITS.fileColumns) checkSheetSize(rows, width, number);
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
    column++;
    if (text[end] === delimiter) continue;
    if (width > 0) checkSheetSize(++rows, width, number);
    [number, column, width] = [number + 1, 1, 0];
  }
}

function closingQuote(text: string, opening: number): number {
  let quote = text.indexOf('"', opening + 1);
  while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
  return quote < 0 ? text.length : quote;
}
