import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { StoredQuote } from '../../src/quotes/stored-quote.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import {
  breakStatements,
  count,
  draft,
  openDesk,
  PROSPECT,
  read,
  secondsIn,
  sent,
  step,
  withoutContracts,
} from '../workflow/support.js';

const server = useServer({ settings: { LOG_LEVEL: 'silent' } });
let owner: Client;
beforeEach(async () => void (owner = await openDesk(server)));
afterEach(() => void vi.restoreAllMocks());

const counts = () => Promise.all(['contracts', 'accounts', 'billGroups'].map((list) => count(owner, list)));
const accept = async (id: string) =>
  (await owner.mutate('quoteAccept', { id }, 'quote { contract { id number accountId } }')).quote.contract;

/** An accepted quote whose conversion failed. */
async function stuck() {
  const id = await sent(owner);
  const payload = await withoutContracts(server, () =>
    owner.mutate('quoteAccept', { id, signedBy: 'Purchasing Desk', reference: 'envelope-7' }, 'quote { status }'),
  );
  expect(payload).toMatchObject({ quote: { status: 'ACCEPTED' }, warnings: [{ code: 'CONVERSION_FAILED' }] });
  return id;
}

test('each line becomes a subscription, with its segments, at the quoted prices', async () => {
  await owner.products(monthly('SUITE', 50, { options: [{ sku: 'SEAT' }] }), oneTime('SETUP', 500));
  const seats = line('SEAT', 2, { ramp: [{ startDate: '2025-07-01', quantity: 4 }], discountPercent: 10 });
  const id = await sent(owner, { lines: [line('SUITE', 1, { addOns: [seats] }), line('SETUP')] });
  await owner.products(monthly('SEAT', 999));
  const contract = await owner.query(
    'contract',
    { id: (await accept(id)).id },
    `number version startDate endDate totalPrice quote { id status }
     subscriptions { id parentId sku totalPrice segments { startDate quantity totalPrice } }`,
  );
  expect(contract).toMatchObject({
    number: 'C-2026-00001',
    version: 1,
    startDate: '2025-01-01',
    endDate: '2026-01-01',
    // 12 × 50, then 6 × 2 × 90 and 6 × 4 × 90, and 500.
    totalPrice: '4340.00',
    quote: { id, status: 'CONVERTED' },
    subscriptions: [
      { sku: 'SUITE', parentId: null, totalPrice: '600.00' },
      {
        sku: 'SEAT',
        parentId: contract.subscriptions[0].id,
        segments: [
          { startDate: '2025-01-01', quantity: '2', totalPrice: '1080.00' },
          { startDate: '2025-07-01', quantity: '4', totalPrice: '2160.00' },
        ],
      },
      { sku: 'SETUP', parentId: null, totalPrice: '500.00' },
    ],
  });
});

test('a contract has no end while a line is evergreen', async () => {
  const id = await sent(owner, { lines: [line('SEAT'), line('SEAT', 1, { evergreen: true })] });
  expect(await owner.query('contract', { id: (await accept(id)).id }, 'endDate')).toEqual({ endDate: null });
});

test('racing acceptances, later conversions and the job make one contract and one account', async () => {
  const id = await sent(owner, { prospect: { ...PROSPECT, country: 'GB', address: '1 Example Street' } });
  const contracts = await Promise.all(times(8, () => accept(id)));
  expect(new Set(contracts.map((contract) => contract.id)).size).toBe(1);
  await step(owner, 'quoteConvert', id);
  server.now = secondsIn(60);
  await server.runJobs();
  expect(await counts()).toEqual([1, 1, 1]);
  const { account, activity } = await read(owner, id, 'account { name email country address } activity { type }');
  expect(account).toEqual({ name: 'Example Ltd', email: PROSPECT.email, country: 'GB', address: '1 Example Street' });
  expect(activity.slice(-3).map(({ type }) => type)).toEqual(['QUOTE_SENT', 'QUOTE_ACCEPTED', 'QUOTE_CONVERTED']);
});

test('quotes of one prospect share its account, even when they race, and a namesake gets its own', async () => {
  const emails = ['buyer@example.com', 'Buyer@Example.com', 'buyer@example.com', 'buyer@example.net'];
  const ids = await Promise.all(emails.map((email) => sent(owner, { prospect: { ...PROSPECT, email } })));
  const contracts = await Promise.all(ids.map(accept));
  expect(contracts.map(({ accountId }) => accountId === contracts[0].accountId)).toEqual([true, true, true, false]);
  expect(contracts.map(({ number }) => number.slice(-1)).sort()).toEqual(['1', '2', '3', '4']);
  expect(await counts()).toEqual([4, 2, 2]);
});

test('a failure at any statement of a conversion leaves nothing behind, and a retry succeeds', async () => {
  const id = await stuck();
  const before = await dumpTables(server);
  const failedAt = new Set<string>();

  for (let target = 1; ; target++) {
    let writes = 0;
    const broken = breakStatements(server, (sql) => {
      const table = /^\s*(?:INSERT INTO|UPDATE|DELETE FROM) "?(\w+)/.exec(sql)?.[1] ?? (sql === 'COMMIT' && sql);
      if (!table || ++writes !== target) return false;
      failedAt.add(table);
      return true;
    });
    const { errors } = await owner.call('quoteConvert', { id }, 'errors { code }');
    broken.mockRestore();
    if (writes < target) break;
    expect(errors, `write ${target}`).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
    expect(await dumpTables(server), `write ${target}`).toBe(before);
  }

  const steps = ['accounts', 'counters', 'bill_groups', 'contracts', 'contract_versions', 'subscriptions', 'quotes'];
  expect([...failedAt]).toEqual(expect.arrayContaining([...steps, 'audit_entries', 'COMMIT']));
  expect(await read(owner, id, 'status acceptance { method name reference } contract { number }')).toEqual({
    status: 'CONVERTED',
    acceptance: { method: 'RECORDED', name: 'Purchasing Desk', reference: 'envelope-7' },
    contract: { number: 'C-2026-00001' },
  });
  expect(await counts()).toEqual([1, 1, 1]);
});

test('the job takes up a failed conversion, even past the validity, and tells once that it fails too', async () => {
  const id = await stuck();
  await withoutContracts(server, async () => {
    for (const seconds of [60, 65]) {
      server.now = secondsIn(seconds);
      await server.runJobs();
    }
  });
  expect(await counts()).toEqual([0, 0, 0]);
  server.now = '2026-05-01T00:00:00.000Z';
  await server.runJobs();
  expect((await read(owner, id, 'activity { type actorKind }')).activity.slice(-3)).toEqual([
    { type: 'QUOTE_ACCEPTED', actorKind: 'KEY' },
    { type: 'QUOTE_CONVERSION_FAILED', actorKind: 'SYSTEM' },
    { type: 'QUOTE_CONVERTED', actorKind: 'SYSTEM' },
  ]);
});

test('an ERROR message blocks sending and conversion, and a WARNING neither', async () => {
  const requires = { code: 'NEEDS-SETUP', type: 'REQUIRES', scope: 'QUOTE', base: { skus: ['SEAT'] } };
  const needSetup = (level: string) =>
    owner.catalog({
      products: [oneTime('SETUP', 500)],
      relationships: [{ ...requires, target: { skus: ['SETUP'] }, level }],
    });
  await needSetup('WARNING');
  expect(await step(owner, 'quoteAccept', await sent(owner))).toBe('CONVERTED');

  await needSetup('ERROR');
  const id = await draft(owner);
  await step(owner, 'quoteSubmit', id);
  expect(await owner.refusals('quoteSend', { id })).toEqual(['QUOTE_HAS_ERRORS id']);
  expect(await read(owner, id, 'actions')).toEqual({ actions: ['EDIT', 'CLONE', 'EXPIRE'] });

  // No action leads there, so the later guards are reached by setting the status.
  for (const [status, field] of [
    ['SENT', 'quoteAccept'],
    ['ACCEPTED', 'quoteConvert'],
  ] as const) {
    await server.running.services.database.transaction((manager) => manager.update(StoredQuote, { id }, { status }));
    expect(await owner.refusals(field, { id })).toEqual(['QUOTE_HAS_ERRORS id']);
  }
  expect(await count(owner, 'contracts')).toBe(1);
});

test('contracts are filtered, searched and sorted', async () => {
  const accountId = await owner.account({ name: 'Sample GmbH' });
  await accept(await sent(owner, { accountId, lines: [line('SEAT', 10)] }));
  await accept(await sent(owner, { lines: [line('SEAT', 2)] }));
  const totals = async (args: object) =>
    (await owner.query('contracts', args, 'nodes { totalPrice }')).nodes.map(({ totalPrice }) => totalPrice);
  expect(await totals({ sortBy: 'TOTAL_PRICE' })).toEqual(['2400.00', '12000.00']);
  expect(await totals({ filter: { accountId } })).toEqual(['12000.00']);
  expect(await totals({ search: 'example Q-2026-00002' })).toEqual(['2400.00']);
  expect(await count(await server.newTenant(), 'contracts')).toBe(0);
});
