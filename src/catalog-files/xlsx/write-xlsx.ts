import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { readDate, readDecimal } from '../../pricing/index.js';
import type { Column } from '../sheets/columns.js';
import type { Table } from '../sheets/tabulate.js';
import { unguard } from '../values/guard-text.js';
import { SPREADSHEET_DIGITS } from './number-format.js';

/** The writer would drop these characters, and `_x0041_` would come back as A. */
const NEEDS_ESCAPE = /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Noncharacter_Code_Point}\uFFFD]/giu;
/** Spreadsheets number the days before this one differently. */
const FIRST_SAFE_DAY = '1900-03-01';

export function writeXlsx({ columns, rows }: Table): Promise<Buffer> {
  const header = columns.map(({ name }): Cell => ({ value: name, fontWeight: 'bold' }));
  const body = rows.map((row) => columns.map((column, i) => cellOf(row[i] ?? '', column)));
  const widths = columns.map(({ name }, i) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), name.length);
    return { width: Math.min(longest + 2, 50) };
  });
  return writeExcelFile([header, ...body], { sheet: 'Catalog', columns: widths, stickyRowsCount: 1 }).toBuffer();
}

function cellOf(text: string, { kind }: Column): Cell {
  if (text === '') return null;
  // A number with more digits than a spreadsheet keeps goes as text.
  const isNumber = (kind === 'decimal' || kind === 'integer') && readDecimal(text) !== null;
  if (isNumber && text.replace(/\D/g, '').length <= SPREADSHEET_DIGITS) return Number(text);
  if (kind === 'date' && readDate(text) && text >= FIRST_SAFE_DAY)
    return { value: new Date(text), type: Date, format: 'yyyy-mm-dd' };
  // A text cell needs no apostrophe to stay text, but one that it starts with must not be taken for that.
  const guarded = unguard(text) === text ? text : `'${text}`;
  return { value: guarded.replace(NEEDS_ESCAPE, escape), type: String, format: '@' };
}

function escape(character: string): string {
  return character.replace(/./gs, (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`);
}
