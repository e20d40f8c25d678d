import { newId } from '../../src/db/row.js';

/** A row of the quotes table, which has a column of every kind that needs care. */
export function quoteRow(fields = {}) {
  const id = newId();
  const now = '2026-03-10T12:00:00.000Z';
  return {
    ...{ id, number: id, version: 1, createdAt: now, updatedAt: now, sortName: '', searchText: '', status: 'DRAFT' },
    ...{ currency: 'USD', startDate: '2026-01-01', totalPrice: '0', acv: '0', header: {}, summary: {} },
    ...{ revision: 1, validUntil: '2026-04-09', progress: {}, outdated: false },
    ...fields,
  };
}
