import { Misread, quoted, type Findings } from '../findings.js';
import { PRICE_KEY } from './columns.js';
import { readAmount, readCell, type Style, type Value } from './read-cell.js';
import type { FileColumn, Header } from './read-header.js';
import { columnLetters, isBlank, textOf, type Cell, type SheetRow } from './sheet.js';

export interface Row {
  number: number;
  /** By the name of the column. Null is a blank cell, and undefined one that is absent or could not be read. */
  values: Record<string, Value | null | undefined>;
  /** The currency signs on its amounts. One from a cell's format is only a hint, since formats get copied about. */
  signs?: { sign: string; column: string; isHint: boolean }[];
}

const MONEY = new Set(['price', 'listPrice', 'flatPrice']);
const NO_BOUND = /^(∞|\+|-|–|—|\*|inf|infinity|unlimited|no limit|and up|and above|or more|max)$/i;
/** What tiers that go on below a first row need not repeat. */
const CARRIED = ['sku', ...PRICE_KEY, 'effectiveThrough', 'active', 'priceNumber'];

export function readRow({ number, cells }: SheetRow, header: Header, style: Style, findings: Findings): Row {
  const row: Row = { number, values: {} };
  for (const column of header.columns) {
    const cell = cells[column.index] ?? '';
    const isOpen = column.name === 'max' && NO_BOUND.test(textOf(cell));
    const value = isBlank(cell) || isOpen ? null : readValue(cell, column, row, style);
    if (value instanceof Misread) findings.error(value, header.place(row, column.name));
    else row.values[column.name] = value;
  }

  const stray = cells.findIndex((cell, index) => !header.taken.has(index) && !isBlank(cell));
  if (stray >= 0) {
    const column = columnLetters(stray);
    const message = `${quoted(textOf(cells[stray]))} is under no header. Quote any value that has the delimiter in it, name the column, or use --ignore-column ${column}.`;
    findings.error({ code: 'UNKNOWN_FIELD', message }, { row: number, column });
  }
  return row;
}

function readValue(cell: Cell, column: FileColumn, row: Row, style: Style): Value | Misread {
  if (!MONEY.has(column.name)) return readCell(cell, column.kind, style);
  const amount = readAmount(cell, style);
  if (amount instanceof Misread) return amount;
  const hint = typeof cell === 'object' && 'sign' in cell ? cell.sign : undefined;
  for (const [i, sign] of [amount.sign, column.sign, hint].entries())
    if (sign) (row.signs ??= []).push({ sign, column: column.name, isHint: i === 2 });
  return amount.value;
}

export function isTier({ values }: Row): boolean {
  return values.min != null || values.max != null;
}

/** A tier that names neither a product nor a price of its own goes on from the tier above. */
export function continueTiers(row: Row, above: Row | undefined): void {
  if (!above || !isTier(above) || !isTier(row)) return;
  const { values } = row;
  const isUnnamed = values.sku === null && values.name == null;
  const isSame = values.sku === above.values.sku && PRICE_KEY.every((name) => values[name] == null);
  if (!isUnnamed && !isSame) return;
  for (const name of CARRIED) if (values[name] === null) values[name] = above.values[name];
}
