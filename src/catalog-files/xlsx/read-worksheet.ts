import { Misread } from '../findings.js';
import { addRow, type Cell, type SheetRow } from '../sheets/sheet.js';
import type { Archive, Attributes } from './archive.js';
import { numberCell } from './number-format.js';
import { unescapeText, type Workbook } from './workbook.js';

interface StoredCell {
  attributes: Attributes;
  value?: string;
  hasFormula?: boolean;
}

export async function readWorksheet(archive: Archive, path: string | undefined, book: Workbook): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const merges: string[] = [];
  let row: SheetRow = { number: 0, cells: [] };
  let column = -1;
  let cell: StoredCell = { attributes: {} };

  await archive.visit(path, {
    open(element, attributes) {
      if (element === 'row') [row, column] = [{ number: Number(attributes.r) || row.number + 1, cells: [] }, -1];
      if (element === 'c')
        [cell, column] = [{ attributes }, attributes.r ? addressOf(attributes.r).column : column + 1];
      if (element === 'f') cell.hasFormula = true;
      if (element === 'mergeCell' && attributes.ref) merges.push(attributes.ref);
    },
    close(element, text) {
      if (element === 'v' || element === 't') cell.value = (cell.value ?? '') + text;
      if (element === 'row') addRow(rows, row);
      const read = element === 'c' ? cellOf(cell, book) : '';
      if (read !== '') row.cells[column] = read;
    },
  });
  fillMerges(rows, merges);
  return rows;
}

function cellOf(
  { attributes: { t: type = 'n', s: style = '0' }, value, hasFormula }: StoredCell,
  book: Workbook,
): Cell {
  if (hasFormula && (value === undefined || (value === '' && type !== 'str')))
    return new Misread('This formula has no saved result. Open the workbook in a spreadsheet and save it.');
  if (!value) return '';
  switch (type) {
    case 's':
      return book.strings[Number(value)] ?? new Misread('The text of this cell is missing from the workbook.');
    case 'n':
      return numberCell(value.trim(), book.formats[Number(style)] ?? {}, book.from1904);
    case 'b':
      return value === '1' ? 'TRUE' : 'FALSE';
    case 'e':
      return new Misread(`The cell shows the error ${value}.`);
    default:
      return unescapeText(value);
  }
}

/** A cell that is merged down holds its value once, and means it for each of its rows. */
function fillMerges(rows: readonly SheetRow[], merges: readonly string[]): void {
  const indexes = new Map(rows.map(({ number }, i) => [number, i]));
  for (const range of merges) {
    const [top, bottom] = range.split(':').map(addressOf);
    const first = top && indexes.get(top.row);
    if (!top || !bottom || first === undefined) continue;
    const value = rows[first]?.cells[top.column];
    for (let i = first + 1, row = rows[i]; value && row && row.number <= bottom.row; row = rows[++i]) {
      if (row.cells[top.column] !== undefined) break;
      row.cells[top.column] = value;
    }
  }
}

function addressOf(reference: string): { column: number; row: number } {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (!letters) throw new Error(`${reference} is not the address of a cell.`);
  const column = Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  return { column, row: Number(row) };
}
