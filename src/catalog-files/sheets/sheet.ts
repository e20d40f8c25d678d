import { FileRefusal, Misread } from '../findings.js';
import { FILE_LIMITS } from '../limits.js';
import { cleanText, unguard } from '../values/guard-text.js';

/** A cell that is known to be a number, so that its marks need no guessing. */
export interface NumberCell {
  digits: string;
  /** As text, where that differs: with the zeros that its format pads it with, say. */
  shown?: string;
  /** The currency sign of its format. */
  sign?: string;
}

export type Cell = string | NumberCell | Misread;

export interface SheetRow {
  /** As a spreadsheet numbers it. */
  number: number;
  cells: (Cell | undefined)[];
}

/** The rows that are not empty. */
export interface Sheet {
  rows: SheetRow[];
  /** Of a CSV file. */
  delimiter?: string;
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell === 'string') return cleanText(unguard(cell.trim()));
  return cell === undefined || cell instanceof Misread ? '' : (cell.shown ?? cell.digits);
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

export function addRow(rows: SheetRow[], row: SheetRow): void {
  const width = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  if (width > 0) checkSheetSize(rows.push(row), width, row.number);
}

/** `rows` counts those up to the row with this `number`, whose last cell that is not blank is at `width`. */
export function checkSheetSize(rows: number, width: number, number?: number): void {
  const { fileRows, fileColumns } = FILE_LIMITS;
  if (rows <= fileRows && width <= fileColumns) return;
  const most = rows > fileRows ? `${fileRows} rows` : `${fileColumns} columns`;
  throw new FileRefusal('LIMIT_EXCEEDED', `A sheet may have at most ${most}. Split this one.`, { row: number });
}

/** 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
