import { FileRefusal } from '../findings.js';
import { NO_HEADER } from './header-names.js';
import { continueTiers, readRow, type Row } from './read-row.js';
import type { SheetReading } from './row-groups.js';
import { textOf, type Sheet, type SheetRow } from './sheet.js';

const ROWS_PER_TURN = 10_000;

/** Reads the rows below the header, and gives those that have a SKU. */
export async function readRows(sheet: Sheet, headerRow: SheetRow, reading: SheetReading): Promise<Row[]> {
  const { header, style, findings, announce } = reading;
  if (!header.has('sku')) throw new FileRefusal('UNREADABLE_FILE', NO_HEADER);
  const width = (header.columns.at(-1)?.index ?? 0) + 1;
  const rows: Row[] = [];

  // The sheet gives its cells up, so that they can be freed before the products are saved.
  const body = sheet.rows.splice(0).filter(({ number }) => number > headerRow.number);
  for (const [done, given] of body.entries()) {
    if (done % ROWS_PER_TURN === 0) await announce({ stage: 'reading', done, total: body.length });
    // Printed reports and joined files repeat the header.
    if (header.columns.every((column) => textOf(given.cells[column.index]) === column.header)) continue;
    if (sheet.delimiter && given.cells.length < width) {
      const message = 'Some rows have fewer cells than the header. The missing ones count as blank.';
      findings.warn('SHORT_ROW', message, { row: given.number });
    }
    const row = readRow(given, header, style, findings);
    continueTiers(row, rows.at(-1));
    if (typeof row.values.sku === 'string') rows.push(row);
    else if (row.values.sku === null && Object.values(row.values).some((value) => value !== null))
      findings.error({ code: 'MISSING_PARAMETER', message: 'This row needs a SKU.' }, header.place(row, 'sku'));
  }
  await announce({ stage: 'reading', done: body.length, total: body.length });
  return rows;
}
