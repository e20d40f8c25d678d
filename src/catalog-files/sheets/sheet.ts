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
  if (width === 0) return;
  const { fileRows, fileColumns } = FILE_LIMITS;
  if (rows.push(row) > fileRows || width > fileColumns) {
    const message = `A sheet may have at most ${fileRows} rows and ${fileColumns} columns. Split this one.`;
    throw new FileRefusal('LIMIT_EXCEEDED', message, { row: row.number });
  }
}

/** 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
