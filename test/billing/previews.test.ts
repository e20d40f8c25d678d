import { expect, test } from 'vitest';
import { close, INVOICE } from '../support/billing.js';
import { line } from '../support/catalog.js';
import { errorCodes, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { Books, dated } from './books.js';

const server = useServer();

const quote = { startDate: '2025-07-01', term: 12, billingPeriod: 'QUARTERLY', lines: [line('TAXED', 100)] };
const QUARTERS = ['2025-07-01', '2025-10-01', '2026-01-01', '2026-04-01'].map((date) => `${date} 357.00`);

const preview = async ({ api }: Books, input: object) =>
  (await api.mutate('invoicePreview', { input }, `invoices { ${INVOICE} startDate endDate payments { id } }`)).invoices;

test('an unsaved quote is shown for its whole term, with tax, and nothing is written', async () => {
  const books = await Books.open(server);
  const before = await dumpTables(server);
  const invoices = await preview(books, { quote: { ...quote, paymentTerms: 'NET_15' } });
  expect(dated(invoices)).toEqual(QUARTERS);
  expect(invoices[0]).toMatchObject({
    id: null,
    number: null,
    status: 'DRAFT',
    currency: 'USD',
    startDate: '2025-07-01',
    endDate: '2025-10-01',
    dueDate: '2025-07-16',
    totalPrice: '300.00',
    taxAmount: '57.00',
    payments: [],
  });
  expect(await dumpTables(server)).toBe(before);
});

test('it stops after some periods or at a target date, which wins', async () => {
  const books = await Books.open(server);
  expect(dated(await preview(books, { quote, periods: 2 }))).toEqual(QUARTERS.slice(0, 2));
  expect(dated(await preview(books, { quote, periods: 9 }))).toEqual(QUARTERS);
  expect(dated(await preview(books, { quote, periods: 1, targetDate: '2026-01-01' }))).toEqual(QUARTERS.slice(0, 3));
  expect(await preview(books, { quote, targetDate: '2025-06-30' })).toEqual([]);
});

test('an evergreen line needs a limit', async () => {
  const books = await Books.open(server);
  const endless = { ...quote, term: null, evergreen: true, billingTiming: 'IN_ARREARS' };
  expect(dated(await preview(books, { quote: endless, periods: 3 }))).toEqual(QUARTERS.slice(1));
  expect(await books.api.refusals('invoicePreview', { input: { quote: endless } })).toEqual([
    'MISSING_PARAMETER input.periods',
  ]);
  expect(
    await books.api.refusals('invoicePreview', {
      input: { quote: { ...endless, billingPeriod: 'MONTHLY' }, targetDate: '9000-01-01' },
    }),
  ).toEqual(['LIMIT_EXCEEDED input.targetDate']);
});

test('a saved quote keeps its prices, and takes the tax that a run would', async () => {
  const books = await Books.open(server);
  const { id: quoteId } = await books.api.quote({ ...quote, accountId: books.accountId });
  await books.api.catalog({
    products: [{ sku: 'TAXED', prices: [{ uom: 'User/Month', listPrice: 2 }] }],
    taxRates: [{ taxCode: 'STD', percent: 10 }],
  });
  expect(dated(await preview(books, { quoteId, periods: 1 }))).toEqual(['2025-07-01 330.00']);
  await close(books.api, quoteId);
  expect(dated(await books.bill('2025-07-01'))).toEqual(['2025-07-01 330.00']);
});

test('a contract shows what is not billed yet', async () => {
  const books = await Books.open(server);
  const { id: contractId } = await books.sell(quote.lines, quote);
  await books.bill('2025-10-01');
  expect(dated(await preview(books, { contractId }))).toEqual(QUARTERS.slice(2));
});

test('the first periods of a quote can be shown where all of them would be too many', async () => {
  const books = await Books.open(server);
  const long = { startDate: '2025-01-01', term: 1200, lines: times(50, () => line('P')) };
  expect(await books.api.refusals('invoicePreview', { input: { quote: long } })).toEqual([
    'LIMIT_EXCEEDED input.targetDate',
  ]);
  expect(dated(await preview(books, { quote: long, periods: 1 }))).toEqual(['2025-01-01 50.00']);
});

test.each([
  [{}, 'INVOICE_PREVIEW_MISSING_BODY input'],
  [{ quote, quoteId: 'any' }, 'INVOICE_PREVIEW_INVALID_PAYLOAD input.quoteId'],
  [{ quoteId: 'any', contractId: 'any' }, 'INVOICE_PREVIEW_INVALID_PAYLOAD input.contractId'],
  [{ quoteId: 'none' }, 'NOT_FOUND input.quoteId'],
  [{ contractId: 'none' }, 'NOT_FOUND input.contractId'],
  [{ quote, periods: 0 }, 'INVALID_INPUT input.periods'],
  [{ quote: { ...quote, lines: [line('NONE')] } }, 'INVALID_INPUT input.quote.lines.0.sku'],
])('%j is refused', async (input, refusal) => {
  const { api } = await Books.open(server);
  expect(await api.refusals('invoicePreview', { input })).toEqual([refusal]);
});

test('there is no option that makes a preview bill', async () => {
  const { api } = await Books.open(server);
  const body = await api.call('invoicePreview', { input: { quote, generateInvoice: true } }, 'invoices { id }');
  expect(errorCodes(body)).toEqual(['BAD_USER_INPUT']);
});
