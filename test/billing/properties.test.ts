import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bill, minorUnits, sumOf } from '../support/billing.js';
import { line, monthly, oneTime, yearly } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { Books } from './books.js';

const server = useServer();

const day = (n: number) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10);
const timing = {
  billingPeriod: fc.constantFrom('MONTHLY', 'QUARTERLY', 'SEMI_ANNUAL', 'ANNUAL'),
  billingTiming: fc.constantFrom('IN_ADVANCE', 'IN_ARREARS'),
};

test('a preview is what is then billed, which adds up to the contract, and a second run adds nothing', async () => {
  const tenant = await Books.open(server);
  const { api } = tenant;
  await api.products(
    monthly('SEAT', 19.99, { taxCode: 'STD', freeTrialLength: 14, freeTrialUnit: 'DAY' }),
    yearly('CARE', 1000.01, { taxCode: 'STD', taxMode: 'INCLUSIVE' }),
    oneTime('SETUP', 33.33),
  );
  const deals = fc.record({
    start: fc.nat(400),
    days: fc.integer({ min: 40, max: 420 }),
    cut: fc.nat(400),
    step: fc.integer({ min: 1, max: 39 }),
    seats: fc.record({ ...timing, quantity: fc.integer({ min: 1, max: 500 }), freeTrial: fc.boolean() }),
    header: fc.record({
      ...timing,
      discountPercent: fc.nat(60),
      billingDay: fc.option(fc.integer({ min: 1, max: 31 })),
    }),
  });
  const SHOWN = `invoiceDate dueDate totalPrice taxAmount totalAmount
    lines { sku startDate endDate quantity totalPrice taxAmount explanation { description amount } }`;

  const holds = fc.asyncProperty(deals, async ({ start, days, cut, step, seats, header }) => {
    const books = await tenant.another();
    const { accountId } = books;
    const ramp = [{ startDate: day(start + step), quantity: seats.quantity + step }];
    const lines = [{ sku: 'SEAT', ...seats, ramp }, line('CARE'), line('SETUP', 3)];
    const quote = { ...header, accountId, lines, startDate: day(start), endDate: day(start + days), term: null };
    const preview = await api.mutate('invoicePreview', { input: { quote } }, `invoices { ${SHOWN} }`);
    const contract = await books.sell(lines, quote);

    const run = async (targetDate: string) =>
      (await api.mutate('billingRun', { input: { accountId, targetDate } }, `invoices { ${SHOWN} }`)).invoices;
    const invoices = [...(await run(day(start + cut))), ...(await run(quote.endDate))];
    expect(invoices).toEqual(preview.invoices);
    expect(sumOf(invoices.map(({ totalPrice }) => totalPrice))).toBe(minorUnits(contract.totalPrice));
    for (const { explanation, totalPrice } of invoices.flatMap((invoice) => invoice.lines))
      expect(sumOf(explanation.map(({ amount }) => amount))).toBe(minorUnits(totalPrice));
    expect(await bill(api, '2030-01-01', accountId)).toMatchObject({ invoices: [], credits: [], failures: [] });
  });
  await fc.assert(holds, { seed: 5, numRuns: 12, endOnFailure: true });
});

test('whatever finance does, each credit equals its entries plus its balance, and so does each invoice', async () => {
  const tenant = await Books.open(server);
  const { api } = tenant;
  const KINDS = ['SERVICE', 'CREDIT_NOTE', 'PREPAID', 'apply', 'pay', 'reverse', 'rebill', 'cancel', 'expire', 'run'];
  const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.nat(99), fc.integer({ min: 1, max: 15_000 })), {
    minLength: 25,
    maxLength: 25,
  });
  const succeeded = new Set<string>();

  async function read({ accountId }: Books) {
    const list = async (field: string, selection: string) =>
      (await api.query(field, { filter: { accountId } }, `nodes { id status balance ${selection} }`)).nodes;
    return {
      credits: await list('credits', 'type invoiceId amount entries { id amount }'),
      invoices: await list(
        'invoices',
        'totalAmount lines { id kind totalAmount } payments { amount } creditEntries { amount credit { type } }',
      ),
    };
  }

  async function expectBalanced(books: Books, { credits, invoices }: Awaited<ReturnType<typeof read>>) {
    const total = (rows, field = 'amount') => sumOf(rows.map((row) => row[field]));
    for (const { amount, balance, entries } of credits)
      expect(total(entries) + minorUnits(balance)).toBe(minorUnits(amount));
    for (const { id, status, totalAmount, balance, lines, payments, creditEntries } of invoices) {
      const [whole, open] = [minorUnits(totalAmount), minorUnits(balance)];
      expect(total(payments) + total(creditEntries) + open).toBe(status === 'CANCELED' ? 0n : whole);
      if (status !== 'CANCELED')
        expect(status).toBe(open === 0n ? 'PAID' : open === whole ? 'UNPAID' : 'PARTIALLY_PAID');
      expect(total(credits.filter((each) => each.type === 'CREDIT_NOTE' && each.invoiceId === id))).toBeLessThanOrEqual(
        whole,
      );
      expect(total(creditEntries.filter(({ credit }) => credit.type === 'PREPAID'))).toBeLessThanOrEqual(
        total(
          lines.filter(({ kind }) => kind === 'USAGE'),
          'totalAmount',
        ),
      );
    }
    expect([...credits, ...invoices].filter(({ balance }) => balance.startsWith('-'))).toEqual([]);
    const [{ balance, unusedCredit }] = await books.balances();
    expect([balance, unusedCredit].map(minorUnits)).toEqual([total(invoices, 'balance'), total(credits, 'balance')]);
  }

  const holds = fc.asyncProperty(steps, async (actions) => {
    const books = await tenant.another();
    const use = await books.meter();
    for (const month of [1, 2, 3, 4, 5]) await use(40 + month, `2025-0${month}-10`);
    await books.issue('SERVICE', 10);
    await books.billMonthly(77, '2025-03-01', 'TAXED');
    let state = await read(books);
    for (const [kind, n, cents] of actions) {
      const pick = (items) => items[n % items.length];
      const [invoice, credit] = [pick(state.invoices), pick(state.credits)];
      const amount = `${Math.floor(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;
      const act = {
        apply: () => books.apply(credit, invoice),
        pay: () => api.attempt('paymentRecord', { input: { invoiceId: invoice.id, amount } }),
        reverse: () => books.reverse(pick(state.credits.flatMap(({ entries }) => entries))),
        rebill: () => books.rebill(invoice, amount),
        cancel: () => books.cancel(invoice),
        expire: () => api.attempt('creditExpire', { id: credit.id, reason: 'Ended' }),
        run: () => bill(api, `2025-0${3 + (n % 4)}-01`, books.accountId),
      }[kind];
      const { errors } = await (act ? act() : books.tryIssue(kind, amount, cents % 2 ? invoice : undefined));
      if (errors.length > 0) continue;
      succeeded.add(kind);
      await expectBalanced(books, (state = await read(books)));
    }
  });
  await fc.assert(holds, { seed: 19, numRuns: 6, endOnFailure: true });
  expect(succeeded).toEqual(new Set(KINDS));
});
