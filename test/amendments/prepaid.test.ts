import { beforeAll, expect, test } from 'vitest';
import { bill, CREDIT, readCredit, sell } from '../support/billing.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { amend, inputOf, seats, sub } from './support.js';

const server = useServer();
let owner: Client;

beforeAll(async () => {
  owner = await server.newTenant();
  await owner.catalog({
    products: [
      monthly('TOKENS', 1, { priceModel: 'CREDIT_BURNDOWN', billingPeriod: 'ANNUAL', taxCode: 'VAT' }),
      monthly('CALLS', 1, { priceModel: 'USAGE' }),
      monthly('SEAT', 100),
    ],
    taxRates: [{ taxCode: 'VAT', percent: 10 }],
  });
});

/** 1,200 of credit for 2025, bought for 960 and 96 of tax. Some is spent in January. */
async function prepaid(spent: number) {
  const contract = await sell(owner, { lines: [line('TOKENS', 100, { discountPercent: 20 }), line('CALLS')] });
  const event = { id: contract.id, ...sub(contract, 1), quantity: spent, occurredAt: '2025-01-10T00:00:00Z' };
  if (spent > 0) await owner.mutate('usageRecord', { events: [event] });
  const [credit] = (await bill(owner, '2025-06-01', contract.accountId)).credits;
  expect(credit).toMatchObject({ type: 'PREPAID', amount: '1200.00' });
  return { contract, credit };
}

const cancel = (contract) => ({ cancel: sub(contract) });

// From 1 July, cancelling gives up 600 of credit, which cost 528 with tax. Halving gives up 300.
test.each([
  ['cancelling', 0, cancel, '528.00', '600.00'],
  ['cancelling', 600, cancel, '528.00', '0.00'],
  ['cancelling', 1050, cancel, '132.00', '0.00'],
  ['cancelling', 1200, cancel, null, '0.00'],
  ['halving', 100, (contract) => seats(contract, 50), '264.00', '800.00'],
  ['halving', 1100, (contract) => seats(contract, 50), '88.00', '0.00'],
])('%s with %i spent refunds what is unspent, once, as the preview says', async (_, spent, change, refund, left) => {
  const { contract, credit } = await prepaid(spent);
  const input = { amendment: inputOf(contract, [change(contract)]), targetDate: '2025-07-01' };
  const { invoices } = await owner.mutate('invoicePreview', { input }, 'invoices { totalAmount }');
  expect(invoices).toEqual([{ totalAmount: refund ? `-${refund}` : '0.00' }]);

  await amend(owner, contract, [change(contract)]);
  expect((await bill(owner, '2025-07-01', contract.accountId)).credits).toMatchObject(
    refund ? [{ type: 'CREDIT_NOTE', amount: refund }] : [],
  );
  expect(await readCredit(owner, credit)).toMatchObject({ balance: left });
  expect(await bill(owner, '2026-01-01', contract.accountId)).toMatchObject({ invoices: [], credits: [] });
});

test('the line and the ledger say what happened, and other credit is left alone', async () => {
  const { contract, credit } = await prepaid(1050);
  const gift = { accountId: contract.accountId, type: 'PREPAID', amount: 500, reason: 'Goodwill' };
  const other = (await owner.mutate('creditIssue', { input: gift }, 'credit { id }')).credit;
  const { billing } = await owner.mutate(
    'contractAmend',
    { input: inputOf(contract, [cancel(contract)]), billing: {} },
    'billing { credits { taxAmount lines { faceValue totalPrice explanation { description amount } } } }',
  );
  expect(billing.credits).toMatchObject([
    { taxAmount: '12.00', lines: [{ faceValue: '-150.00', totalPrice: '-120.00' }] },
  ]);
  expect(billing.credits[0].lines[0].explanation.slice(-2)).toEqual([
    { description: 'Billed before', amount: '-960.00' },
    { description: 'Not refunded, as 450.00 of the 600.00 of credit is spent or has lapsed', amount: '360.00' },
  ]);
  expect((await readCredit(owner, credit, 'entries { kind amount }')).entries).toEqual([
    { kind: 'APPLICATION', amount: '1050.00' },
    { kind: 'EXPIRY', amount: '150.00' },
  ]);
  expect(await readCredit(owner, other, CREDIT)).toMatchObject({ balance: '500.00' });
});

test('credit that an increase granted is taken back first', async () => {
  const { contract, credit } = await prepaid(0);
  await amend(owner, contract, [seats(contract, 150)]);
  const [added] = (await bill(owner, '2025-07-01', contract.accountId)).credits;
  // The last three months at 150.
  await amend(owner, contract, [cancel(contract)], '2025-10-01');
  await bill(owner, '2025-10-01', contract.accountId);
  expect([await readCredit(owner, added), await readCredit(owner, credit)]).toMatchObject([
    { amount: '300.00', balance: '0.00' },
    { balance: '1050.00' },
  ]);
});

test('an invoice that took credit back cannot be cancelled', async () => {
  const { contract } = await prepaid(0);
  await amend(owner, contract, [cancel(contract), { add: line('SEAT', 10) }]);
  const [invoice] = (await bill(owner, '2025-07-01', contract.accountId)).invoices;
  expect(invoice.totalAmount).toBe('472.00');
  expect(await owner.refusals('invoiceCancel', { id: invoice.id, reason: 'Mistake' })).toEqual([
    'BUSINESS_LOGIC_ERROR id',
  ]);
});
