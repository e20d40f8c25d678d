import { beforeEach, describe, expect, test } from 'vitest';
import { sell } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, rate, TEAM, TEAM_CATALOG, teamRate, withTeam } from '../support/offerings.js';
import { useServer } from '../support/server.js';
import { dumpTables } from '../support/tables.js';
import { amend, draft, inputOf, quoteOf, readContract, seats, states, sub } from './support.js';

const server = useServer();
let owner: Client;
let contract;
beforeEach(async () => {
  owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10), monthly('SUPPORT', 100), oneTime('ONBOARD', 20000), monthly('STATS', 50));
  contract = await sell(owner, { lines: [line('SEAT', 100), line('SUPPORT'), line('ONBOARD')] });
});

test('an amendment shows each line before and after, beside its reference', async () => {
  const input = inputOf(contract, [seats(contract, 125), { add: line('STATS') }]);
  const selection = `name totalPrice before { totalPrice metrics { mrr } } delta { mrr arr acv tcv }
    reference { version subscriptions { segments { quantity } } }
    lines { changeState quantity totalPrice before { quantity totalPrice } delta { tcv } }`;
  const before = await dumpTables(server);
  const preview = await quoteOf(owner, 'amendmentPreview', { input }, selection);
  expect(await dumpTables(server)).toBe(before);
  expect(preview).toMatchObject({
    name: `Amendment to ${contract.number}`,
    totalPrice: '35000.00',
    before: { totalPrice: '33200.00', metrics: { mrr: '1100.00' } },
    delta: { mrr: '300.00', arr: '3600.00', acv: '1800.00', tcv: '1800.00' },
    reference: { version: 1 },
    lines: [
      {
        changeState: 'UPDATED',
        quantity: '125',
        totalPrice: '13500.00',
        before: { quantity: '100', totalPrice: '12000.00' },
      },
      { changeState: 'NO_CHANGE', delta: { tcv: '0.00' } },
      { changeState: 'NO_CHANGE' },
      { changeState: 'ADDED', before: null, delta: { tcv: '300.00' } },
    ],
  });
  expect(await quoteOf(owner, 'amendmentCreate', { input }, selection)).toEqual(preview);
});

test('changes come and go, and added lines keep their IDs and prices', async () => {
  const first = await draft(owner, contract, [seats(contract, 125), { add: line('STATS') }]);
  await owner.products(monthly('STATS', 999));
  const input = {
    name: 'Growth',
    effectiveDate: '2025-10-01',
    removeChangeIds: [first.amendment.changes[0].id],
    addChanges: [{ updateQuantity: { subscriptionId: first.lines[3].id, delta: 1 } }],
  };
  const edited = await quoteOf(owner, 'amendmentUpdate', { id: first.id, input, expectedVersion: 1 });
  expect(edited.lines[3]).toMatchObject({ id: first.lines[3].id, quantity: '2', totalPrice: '300.00' });
  expect(edited.amendment.changes).toMatchObject([
    { type: 'ADD' },
    { type: 'UPDATE_QUANTITY', values: { delta: '1' } },
  ]);
  expect(states(edited)[0]).toBe('SEAT NO_CHANGE');
  expect(await owner.refusals('amendmentUpdate', { id: first.id, input: {}, expectedVersion: 1 })).toEqual([
    'VERSION_CONFLICT expectedVersion',
  ]);
});

describe('editing a line', () => {
  const ramp = [{ startDate: '2025-10-01', quantity: 3 }];
  const STRUCTURE = [
    { billingPeriod: 'ANNUAL' },
    { billingTiming: 'IN_ARREARS' },
    { startDate: '2025-08-01' },
    { ramp },
  ];

  test.each(STRUCTURE)('%j is blocked where it is inherited, and open where it is added', async (input) => {
    const { id, lines } = await draft(owner, contract, [{ add: line('STATS') }]);
    const refused = await owner.attempt('amendmentLineUpdate', { id, lineId: lines[0].id, input });
    expect(refused.errors).toMatchObject([{ code: 'AMENDMENT_BLOCKED', field: ['input', Object.keys(input)[0]] }]);
    const edited = await quoteOf(
      owner,
      'amendmentLineUpdate',
      { id, lineId: lines[3].id, input },
      'lines { changeState billingPeriod billingTiming startDate segments { quantity } }',
    );
    expect(edited.lines[3]).toMatchObject({
      changeState: 'ADDED',
      ...('ramp' in input ? { segments: [{ quantity: '1' }, { quantity: '3' }] } : input),
    });
  });

  test('an inherited one takes a quantity, a discount and an earlier end', async () => {
    const { id, lines } = await draft(owner, contract, []);
    const input = { quantity: 200, discountPercent: 10, endDate: '2025-10-01' };
    const edited = await quoteOf(owner, 'amendmentLineUpdate', { id, lineId: lines[0].id, input });
    expect(edited.lines[0]).toMatchObject({ changeState: 'UPDATED', totalPrice: '11400.00', endDate: '2025-10-01' });
    expect(await owner.refusals('amendmentLineUpdate', { id, lineId: lines[2].id, input: { quantity: 2 } })).toEqual([
      'AMENDMENT_BLOCKED input.quantity',
    ]);
  });

  test("a quote's own edits are refused", async () => {
    const { id, lines } = await draft(owner, contract, []);
    for (const [field, args] of Object.entries({
      quoteLineRemove: { lineId: lines[0].id },
      quoteReprice: {},
      quoteClone: {},
    }))
      expect(await owner.refusals(field, { id, ...args }), field).toEqual(['AMENDMENT_BLOCKED id']);
  });
});

describe('reverting', () => {
  test('takes back every change to a line, a swap and the term too', async () => {
    const changes = [
      seats(contract, 125),
      { swap: { ...sub(contract), to: line('STATS') } },
      { updateTerm: { endDate: '2026-02-01' } },
    ];
    const { id, lines } = await draft(owner, contract, changes);
    const reverted = await quoteOf(owner, 'amendmentRevert', { id, lineId: lines[0].id });
    expect(states(reverted)).toEqual(['SEAT NO_CHANGE', 'SUPPORT UPDATED', 'ONBOARD NO_CHANGE']);
    expect(reverted.delta.tcv).toBe('100.00');
    expect(await quoteOf(owner, 'amendmentRevert', { id, lineId: lines[0].id })).toEqual(reverted);
  });

  test('is for a whole bundle, and not for what was added', async () => {
    await owner.products(monthly('SUITE', 5, { options: [{ sku: 'SEAT', required: true }, { sku: 'STATS' }] }));
    const bundled = await sell(owner, { lines: [line('SUITE')] });
    const changes = [
      seats(bundled, 3, 1),
      { reconfigure: { ...sub(bundled), addOns: [line('STATS')] } },
      { add: line('SUPPORT') },
    ];
    const { id, lines } = await draft(owner, bundled, changes);
    for (const { id: lineId } of [lines[0].children[0], lines[1]])
      expect(await owner.refusals('amendmentRevert', { id, lineId })).toEqual(['AMENDMENT_BLOCKED lineId']);
    const reverted = await quoteOf(owner, 'amendmentRevert', { id, lineId: lines[0].id });
    expect(reverted.lines[0].children).toMatchObject([{ sku: 'SEAT', changeState: 'NO_CHANGE' }]);
    expect(reverted.delta.tcv).toBe('600.00');
  });
});

describe('an offering', () => {
  beforeEach(async () => {
    owner = await server.newTenant();
    await owner.catalog(TEAM_CATALOG);
    await owner.catalog(withTeam({ rates: [teamRate(), rate('PLUS', { SETUP: 0, SEAT: 12, SSO: 1 })] }));
    contract = await sell(owner, { offerings: [{ ...TEAM, items: items({ SEAT: 20 }) }] });
  });

  test('gains an optional item at its rate, and is reverted and ended as a group', async () => {
    const changes = [{ reconfigure: { ...sub(contract, 1), addOns: [line('SSO', 5), line('SEAT', 30)] } }];
    const { id, lines, delta } = await draft(owner, contract, changes);
    expect(delta.tcv).toBe('540.00');
    expect(states(await quoteOf(owner, 'amendmentRevert', { id, lineId: lines[0].id }))).toEqual([
      'SETUP NO_CHANGE',
      'SEAT NO_CHANGE',
    ]);

    await amend(owner, contract, changes);
    const ended = await amend(owner, contract, [{ cancel: { ...sub(contract), wholeOffering: true } }], '2025-10-01');
    expect(ended.lines.map(({ endDate }) => endDate)).toEqual([null, '2025-10-01', '2025-10-01']);
    expect(await readContract(owner, contract, 'status endDate')).toEqual({
      status: 'CANCELED',
      endDate: '2025-10-01',
    });
  });

  test('moves to another rate with its quantities, and pays its one-time charge once', async () => {
    const quote = await amend(owner, contract, [{ changeRate: { ...sub(contract, 1), rateCode: 'PLUS' } }]);
    expect(states(quote)).toEqual(['SETUP NO_CHANGE', 'SEAT REMOVED', 'SEAT ADDED']);
    expect(quote.delta).toMatchObject({ mrr: '80.00', tcv: '480.00' });
  });

  test('is added whole, and renews at the current version of its rate', async () => {
    expect((await draft(owner, contract, [{ addOffering: TEAM }])).delta.tcv).toBe('980.00');
    await owner.catalog(withTeam({ rates: [teamRate(9)] }));
    expect((await draft(owner, contract, [{ renew: { ...sub(contract), wholeOffering: true } }])).delta.tcv).toBe(
      '2160.00',
    );
  });
});

test.each([
  [() => [{}], 'INVALID_INPUT input.changes.0'],
  [() => [{ add: line('STATS'), cancel: sub(contract) }], 'INVALID_INPUT input.changes.0'],
  [() => [seats(contract, 2), { add: line('NOTHING') }], 'INVALID_INPUT input.changes.1.add.sku'],
  [() => [{ add: line('STATS', 'NaN') }], 'PRODUCT_QUANTITY_INVALID input.changes.0.add.quantity'],
  [
    () => [{ swap: { ...sub(contract), to: line('STATS', -1) } }],
    'PRODUCT_QUANTITY_INVALID input.changes.0.swap.to.quantity',
  ],
  [
    () => [{ adjustPrice: { ...sub(contract), discountPercent: 101 } }],
    'INVALID_INPUT input.changes.0.adjustPrice.discountPercent',
  ],
  [() => [{ updateTerm: { endDate: '2025-02-30' } }], 'INVALID_INPUT input.changes.0.updateTerm.endDate'],
  [
    () => [{ changeRate: { ...sub(contract), rateCode: 'USD' } }],
    'INVALID_INPUT input.changes.0.changeRate.subscriptionId',
  ],
  [() => [{ addOffering: TEAM }], 'INVALID_INPUT input.changes.0.addOffering.offeringCode'],
  [() => [], 'MISSING_PARAMETER input.changes'],
])('bad input %# is refused at its field, and writes nothing', async (changes, refusal) => {
  const before = await dumpTables(server);
  expect(await owner.refusals('contractAmend', { input: inputOf(contract, changes()) })).toEqual([refusal]);
  expect(await dumpTables(server)).toBe(before);
});
