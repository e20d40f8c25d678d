import { stringify } from 'csv-stringify/sync';
import { readDate, readDecimal } from '../../pricing/index.js';
import type { Column } from '../sheets/columns.js';
import type { Table } from '../sheets/tabulate.js';
import { guard } from '../values/guard-text.js';
import type { DecimalMark } from '../values/read-number.js';

/** With the byte-order mark and the line ends that Excel needs to read it as UTF-8. */
export function writeCsv({ columns, rows }: Table, mark: DecimalMark): string {
  const records = rows.map((row) => columns.map((column, i) => cellOf(row[i] ?? '', column, mark)));
  return stringify([columns.map(({ name }) => name), ...records], {
    bom: true,
    delimiter: mark === 'comma' ? ';' : ',',
    record_delimiter: 'windows',
    // Whichever delimiter a spreadsheet assumes, no part of a text may become a cell of its own, and so a formula.
    quoted_match: mark === 'comma' ? /[\n\t]|,(?!\d+$)/ : /[\n\t;]/,
  });
}

function cellOf(text: string, { kind }: Column, mark: DecimalMark): string {
  if (kind === 'date' && readDate(text)) return text;
  if (kind !== 'decimal' || readDecimal(text) === null) return guard(text);
  // 1,234 could be read as thousands, and 1,2340 cannot.
  return mark === 'comma' ? text.replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0').replace('.', ',') : text;
}
