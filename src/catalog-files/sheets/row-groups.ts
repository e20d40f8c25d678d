import { isDeepStrictEqual } from 'node:util';
import type { Work } from '../../access/context.js';
import type { Fields } from '../origins.js';
import type { Reading } from '../reading.js';
import { cleanText } from '../values/guard-text.js';
import type { Column } from './columns.js';
import type { Style, Value } from './read-cell.js';
import type { Header } from './read-header.js';
import type { Row } from './read-row.js';
import type { SheetUnits } from './sheet-units.js';

/** What the steps that turn a sheet's rows into products work with. */
export interface SheetReading extends Reading {
  work: Work;
  header: Header;
  style: Style;
  units: SheetUnits;
  bookCodes: readonly string[];
  /** The defaults of a price. */
  blankPrice: Fields;
}

/** The rows of one product, or of one price. */
export type Rows = [Row, ...Row[]];

/** The first of the rows that fills a column. */
export function rowWith(rows: Rows, name: string): Row {
  return rows.find(({ values }) => values[name] != null) ?? rows[0];
}

/** The value that the rows have in a column. Any of them may leave it blank, but they must not differ. */
export function agreedValue(rows: Rows, name: string, { header, findings }: SheetReading): Value | null | undefined {
  const first = rowWith(rows, name);
  const value = first.values[name];
  for (const row of rows) {
    if (row === first || row.values[name] == null || isDeepStrictEqual(row.values[name], value)) continue;
    const message = `This differs from row ${first.number}, which it belongs with. Make them the same, or leave one blank.`;
    findings.error({ code: 'INVALID_INPUT', message }, header.place(row, name));
  }
  return value;
}

/** The fields that the rows change. A blank cell empties a field that may be empty, and leaves any other as it is. */
export function changedFields(
  rows: Rows,
  columns: readonly Column[],
  { current, blank }: { current: object | undefined; blank: Fields },
  reading: SheetReading,
): Fields {
  const fields: Fields = {};
  for (const { name, field } of columns) {
    const value = agreedValue(rows, name, reading);
    const mayBeEmpty = blank[field] === null || Array.isArray(blank[field]);
    if (value === undefined || (value === null && !mayBeEmpty)) continue;
    if (!looksLike((current as Fields | undefined)?.[field], value)) fields[field] = value;
  }
  return fields;
}

/** Whether a stored value would be exported as this cell, in which case the cell is not a change. */
export function looksLike(stored: unknown, cell: Value | null): boolean {
  if (typeof stored === 'string') return cleanText(stored) === (cell ?? '');
  return isDeepStrictEqual(stored ?? [], cell ?? []);
}
