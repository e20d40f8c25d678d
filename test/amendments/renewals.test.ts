import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { startBeside } from '../events/support.js';
import { bill, sell } from '../support/billing.js';
import { discountTag, line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, TEAM, TEAM_CATALOG, teamRate, withTeam } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { amend, readContract, sub } from './support.js';

const server = useServer({ settings: { LOG_LEVEL: 'silent' } });
let owner: Client;
let minutes = 0;

beforeEach(async () => {
  owner = await server.newTenant();
  await owner.catalog(TEAM_CATALOG);
});

/** Recurring jobs remember their last run, so the clock only goes forward. It stays within 10 March 2026 at first. */
function pass(more = 6) {
  server.now = new Date(Date.UTC(2026, 2, 10, 12, (minutes += more))).toISOString();
}

function runJobs(more?: number) {
  pass(more);
  return server.runJobs();
}

const renewing = (lines: object[], more = {}) => sell(owner, { autoRenew: true, lines, ...more });
const ends = async (contract) =>
  (await readContract(owner, contract, 'subscriptions { sku endDate }')).subscriptions.map(
    ({ sku, endDate }) => `${sku} ${endDate}`,
  );
const events = async (type: string) =>
  (await owner.query('auditEntries', { filter: { type: [type] } }, 'nodes { actorKind details }')).nodes;

test("a renewal is at today's prices with the negotiated tags and discount, by a quote that needs no approval", async () => {
  await owner.catalog({ priceTags: [discountTag('TEN', 10)] });
  const contract = await renewing([line('SEAT', 10, { priceTags: [{ code: 'TEN' }], discountPercent: 25 })]);
  await owner.catalog({ products: [monthly('SEAT', 20)], priceTags: [discountTag('TEN', 1)] });
  await owner.mutate('approvalRuleCreate', {
    input: { name: 'Any', type: 'DISCOUNT_PCT', threshold: 1, role: 'ADMIN' },
  });
  await owner.mutate('tenantUpdate', { input: { requireOpportunityId: true } });
  await runJobs();

  // 10 × 12 × 0.9 × 0.75, at 10 and then at 20.
  const versions = 'versions { effectiveDate quote { name status amendment { changes { type } } } }';
  const renewed = await readContract(
    owner,
    contract,
    `endDate renewsOn subscriptions { segments { totalPrice } } ${versions}`,
  );
  expect(renewed).toMatchObject({
    ...{ endDate: '2027-01-01', renewsOn: '2027-01-01' },
    subscriptions: [{ segments: [{ totalPrice: '810.00' }, { totalPrice: '1620.00' }] }],
  });
  expect(renewed.versions[1]).toEqual({
    effectiveDate: '2026-01-01',
    quote: { name: `Renewal of ${contract.number}`, status: 'CONVERTED', amendment: { changes: [{ type: 'RENEW' }] } },
  });
  expect(await events('CONTRACT_RENEWED')).toMatchObject([
    { actorKind: 'SYSTEM', details: { renewalDate: '2026-01-01', skus: ['SEAT'] } },
  ]);
});

test("it comes on the end date in the tenant's time zone, and not for what is cancelled or turned off", async () => {
  const [today, tomorrow] = [
    await renewing([line('SEAT')], { startDate: '2025-03-10' }),
    await renewing([line('SEAT')], { startDate: '2025-03-11' }),
  ];
  const mixed = await renewing([line('SEAT'), line('SSO'), line('EXTRA', 1, { autoRenew: false })]);
  const stops = [{ cancel: sub(mixed) }, { setAutoRenew: { ...sub(mixed, 1), autoRenew: false } }];
  await amend(owner, mixed, stops, '2026-01-01');
  await runJobs();
  expect([await ends(today), await ends(tomorrow)]).toEqual([['SEAT 2027-03-10'], ['SEAT 2026-03-11']]);
  expect(await readContract(owner, mixed, 'version renewsOn')).toEqual({ version: 2, renewsOn: null });

  await owner.mutate('tenantUpdate', { input: { timeZone: 'Pacific/Auckland' } });
  await runJobs();
  expect(await ends(tomorrow)).toEqual(['SEAT 2027-03-11']);
});

test('missed terms are caught up in order, once each, by racing jobs and servers', async () => {
  // Two SQLite writers in one process would block each other's event loop, so there only the two jobs race.
  const beside = server.database.url.startsWith('postgres') ? await startBeside(server) : null;
  onTestFinished(() => beside?.stop());
  const contract = await renewing([line('SEAT', 1, { term: 3 }), line('SSO', 1, { term: 6, renewalTerm: 4 })], {
    startDate: '2025-04-01',
    term: 6,
  });
  // An hour on, the billing job is due too, and it also renews.
  pass(61);
  await Promise.all([server.runJobs(), beside?.jobs.drain()]);
  await runJobs();
  const { versions, totalPrice } = await readContract(owner, contract, 'totalPrice versions { effectiveDate }');
  expect(versions.map(({ effectiveDate }) => effectiveDate)).toEqual([
    ...['2025-04-01', '2025-07-01', '2025-10-01', '2026-01-01', '2026-02-01'],
  ]);
  // 12 months at 10, and 14 at 3.
  expect([await ends(contract), totalPrice]).toEqual([['SEAT 2026-04-01', 'SSO 2026-06-01'], '162.00']);
  expect([(await events('CONTRACT_RENEWED')).length, await events('CONTRACT_RENEWAL_FAILED')]).toEqual([4, []]);
});

test('a bundle renews whole or not at all, whatever its children say', async () => {
  const options = [{ sku: 'SEAT', required: true }];
  await owner.products(monthly('SUITE', 100, { options }), oneTime('KIT', 50, { options }));
  const holding = (sku: string, autoRenew: boolean, child: boolean) =>
    sell(owner, { lines: [line(sku, 1, { autoRenew, addOns: [line('SEAT', 1, { autoRenew: child })] })] });
  const [on, off, once] = [
    await holding('SUITE', true, false),
    await holding('SUITE', false, true),
    await holding('KIT', false, true),
  ];
  await runJobs();
  expect(await ends(on)).toEqual(['SUITE 2027-01-01', 'SEAT 2027-01-01']);
  expect(await readContract(owner, off, 'version renewsOn')).toEqual({ version: 1, renewsOn: null });
  expect(await ends(once)).toEqual(['KIT null', 'SEAT 2027-01-01']);
});

test('an offering renews as one at its current rate, with a later item and without its setup', async () => {
  const contract = await renewing([], { offerings: [{ ...TEAM, items: items({ SEAT: 10 }) }] });
  await amend(owner, contract, [
    { reconfigure: { ...sub(contract, 1), addOns: [line('SSO', 5, { autoRenew: false })] } },
  ]);
  await owner.catalog(withTeam({ rates: [teamRate(9)] }));
  await bill(owner, '2025-12-31');
  await runJobs();
  expect(await ends(contract)).toEqual(['SETUP null', 'SEAT 2027-01-01', 'SSO 2027-01-01']);
  expect((await bill(owner, '2026-01-01')).invoices).toMatchObject([{ totalPrice: '100.00' }]);
});

test('a scheduled run bills the new term on its first day', async () => {
  const contract = await renewing([line('SEAT')], { startDate: '2026-02-10', term: 1 });
  await owner.mutate('tenantUpdate', { input: { scheduledBilling: true } });
  await runJobs(61);
  const { nodes } = await owner.query(
    'invoices',
    { filter: { accountId: contract.accountId } },
    'nodes { invoiceDate }',
  );
  expect(nodes.map(({ invoiceDate }) => invoiceDate).sort()).toEqual(['2026-02-10', '2026-03-10']);
});

test('a broken plugin is told of, and the renewal is made once it is mended', async () => {
  const contract = await renewing([line('SEAT')]);
  const input = { name: 'Broken', trigger: 'AFTER_CALCULATION', code: 'throw new Error("Out of order");' };
  const { plugin } = await owner.mutate('pluginCreate', { input }, 'plugin { id }');
  await runJobs();
  expect(await events('CONTRACT_RENEWAL_FAILED')).toMatchObject([
    { details: { failures: [{ code: 'PLUGIN_FAILED' }] } },
  ]);
  await owner.mutate('pluginUpdate', { id: plugin.id, input: { code: 'console.debug("Mended");' } });
  await runJobs();
  expect(await ends(contract)).toEqual(['SEAT 2027-01-01']);
});

test('a relationship error stops only its own line, and is told once a day until it is put right', async () => {
  const requires = { type: 'REQUIRES', scope: 'QUOTE', level: 'ERROR' };
  await owner.catalog({
    relationships: [{ code: 'NEEDS', ...requires, base: { skus: ['SSO'] }, target: { skus: ['SEAT'] } }],
  });
  const stuck = await renewing([line('SSO'), line('SEAT', 1, { autoRenew: false }), line('EXTRA')]);
  const sound = await renewing([line('SSO'), line('SEAT')]);
  for (const more of [6, 6, 61]) await runJobs(more);
  expect(await ends(stuck)).toEqual(['SSO 2026-01-01', 'SEAT 2026-01-01', 'EXTRA 2027-01-01']);
  expect(await readContract(owner, sound, 'version endDate')).toEqual({ version: 2, endDate: '2027-01-01' });
  const failures = [{ code: 'QUOTE_HAS_ERRORS', renewalDate: '2026-01-01', skus: ['SSO'] }];
  expect(await events('CONTRACT_RENEWAL_FAILED')).toMatchObject([{ details: { failures } }]);

  for (let hour = 0; hour < 24; hour++) await runJobs(61);
  expect(await events('CONTRACT_RENEWAL_FAILED')).toHaveLength(2);
  await amend(owner, stuck, [{ setAutoRenew: { ...sub(stuck, 1), autoRenew: true } }]);
  await runJobs(61);
  expect(await ends(stuck)).toEqual(['SSO 2027-01-01', 'SEAT 2027-01-01', 'EXTRA 2027-01-01']);
});

test('more lines than one amendment holds renew in two', async () => {
  const contract = await renewing(Array.from({ length: 502 }, () => line('SEAT')));
  await runJobs();
  expect(await readContract(owner, contract, 'version renewsOn')).toEqual({ version: 3, renewsOn: '2027-01-01' });
}, 60_000);
