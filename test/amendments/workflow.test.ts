import { beforeEach, describe, expect, test } from 'vitest';
import { acceptForm, get, pagesOf, post, send, staffGet, wordsOf } from '../documents/support.js';
import { close, sell } from '../support/billing.js';
import { discountTag, line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { amend, draft, inputOf, quoteOf, readContract, seats, sub } from './support.js';

const server = useServer({ settings: { RATE_LIMIT: 'off' } });
let owner: Client;
let contract;
beforeEach(async () => {
  owner = await server.newTenant();
  await owner.products(monthly('SEAT', 10), monthly('STATS', 50));
  contract = await sell(owner, { lines: [line('SEAT', 100, { discountPercent: 25 }), line('STATS')] });
});

test('the page and the PDF show the difference, and accepting makes the next version', async () => {
  const { id } = await draft(owner, contract, [seats(contract, 120), { remove: sub(contract, 1) }]);
  const link = await send(owner, id);
  for (const words of [wordsOf((await get(link)).html), (await pagesOf(await staffGet(owner, id, 'pdf'))).join(' ')]) {
    expect(words).toContain(`This amends contract ${contract.number}`);
    expect(words).toContain('9,000.00 9,900.00 +900.00');
    expect(words).toContain('600.00 300.00 −300.00');
    expect(words).toContain('120 × 7.50 per user / month');
    expect(words).toContain('Change in total USD +600.00');
  }
  await post(link, await acceptForm(link));

  const selection =
    'version totalPrice versions { version effectiveDate totalPrice quote { id } subscriptions { id totalPrice } }';
  const ids = contract.subscriptions.map((each) => each.id);
  expect(await readContract(owner, contract, selection)).toMatchObject({
    version: 2,
    totalPrice: '10200.00',
    versions: [
      {
        version: 1,
        effectiveDate: '2025-01-01',
        totalPrice: '9600.00',
        subscriptions: [{ id: ids[0], totalPrice: '9000.00' }, { id: ids[1] }],
      },
      {
        version: 2,
        effectiveDate: '2025-07-01',
        quote: { id },
        subscriptions: [{ id: ids[0], totalPrice: '9900.00' }, { id: ids[1] }],
      },
    ],
  });
});

test('editing a sent amendment makes a new revision', async () => {
  const { id } = await draft(owner, contract, [seats(contract, 120)]);
  const link = await send(owner, id);
  const edited = await quoteOf(
    owner,
    'amendmentUpdate',
    { id, input: { addChanges: [seats(contract, 140)] } },
    'revision status comparison { totalPriceDelta }',
  );
  expect(edited).toEqual({ revision: 2, status: 'DRAFT', comparison: { totalPriceDelta: '900.00' } });
  expect((await get(link)).status).toBe(404);
});

describe('approval rules', () => {
  const roles = async (changes) =>
    (
      await quoteOf(owner, 'amendmentPreview', { input: inputOf(contract, changes) }, 'requiredApprovals { role }')
    ).requiredApprovals.map(({ role }) => role);
  const rule = (type, threshold, role) =>
    owner.mutate('approvalRuleCreate', {
      input: { name: role, type, threshold, role, currency: type === 'DISCOUNT_PCT' ? null : 'USD' },
    });

  test('see a price adjustment as a discount, and not the discounts that lie behind', async () => {
    await rule('DISCOUNT_PCT', 20, 'APPROVER');
    await rule('DISCOUNT_AMOUNT', 100, 'BILLING');
    const priced = (netUnitPrice) => [{ adjustPrice: { ...sub(contract, 1), netUnitPrice } }];
    expect(await roles(priced(40))).toEqual([]);
    expect(await roles(priced(39))).toEqual(['APPROVER']);
    expect(await roles(priced(33))).toEqual(['APPROVER', 'BILLING']);
    expect(await roles([{ cancel: sub(contract) }])).toEqual([]);
  });

  test('stop a rep from processing a draft until it is approved', async () => {
    await rule('DISCOUNT_PCT', 20, 'APPROVER');
    const rep = await owner.as('SALES_REP');
    const { id } = await draft(rep, contract, [{ adjustPrice: { ...sub(contract, 1), discountPercent: 50 } }]);
    expect(await rep.refusals('amendmentProcess', { id })).toEqual(['APPROVAL_REQUIRED id']);
    await rep.mutate('quoteSubmit', { id });
    await (await owner.as('APPROVER')).mutate('quoteApprove', { id });
    for (let i = 0; i < 2; i++) expect((await quoteOf(rep, 'amendmentProcess', { id })).status).toBe('CONVERTED');
    expect(await readContract(owner, contract)).toEqual({ version: 2, totalPrice: '9450.00' });
  });
});

describe('when the contract moves on', () => {
  test('an open amendment is outdated until it is rebased', async () => {
    const { id } = await draft(owner, contract, [{ updateQuantity: { ...sub(contract, 1), delta: 1 } }]);
    const link = await send(owner, id);
    await amend(owner, contract, [seats(contract, 4, 1)]);
    expect((await get(link)).status).toBe(404);
    expect(await owner.refusals('quoteAccept', { id })).toEqual(['CONTRACT_VERSION_CONFLICT id']);
    expect((await quoteOf(owner, 'amendmentUpdate', { id, input: { name: 'Later' } })).amendment.outdated).toBe(true);

    const rebased = await quoteOf(owner, 'amendmentRebase', { id });
    expect(rebased).toMatchObject({
      id,
      amendment: { contractVersion: 2, outdated: false },
      lines: [{}, { quantity: '5' }],
    });
    expect(await close(owner, id)).toMatchObject({ id: contract.id, totalPrice: '10800.00' });
  });

  test('one that has expired is rebased as a new draft', async () => {
    const { id } = await draft(owner, contract, [{ add: line('STATS') }]);
    await owner.mutate('quoteExpire', { id });
    const rebased = await quoteOf(owner, 'amendmentRebase', { id });
    expect(rebased).toMatchObject({ status: 'DRAFT', delta: { tcv: '300.00' } });
    expect(rebased.id).not.toBe(id);
  });

  test('of two racing acceptances one counts, and racing steps each build on the last', async () => {
    const drafts = [
      await draft(owner, contract, [seats(contract, 2, 1)]),
      await draft(owner, contract, [seats(contract, 2, 1)]),
    ];
    for (const { id } of drafts) await send(owner, id);
    await Promise.all(drafts.map(({ id }) => owner.attempt('quoteAccept', { id })));
    expect(await readContract(owner, contract)).toEqual({ version: 2, totalPrice: '9900.00' });

    const oneMore = [{ updateQuantity: { ...sub(contract, 1), delta: 1 } }];
    await Promise.all([1, 2, 3].map(() => amend(owner, contract, oneMore)));
    expect(await readContract(owner, contract)).toEqual({ version: 5, totalPrice: '10800.00' });
  });
});

test('a partner and another tenant find only their own contracts', async () => {
  await owner.publish('SEAT');
  const partner = await owner.as('PARTNER', { partnerAccountId: await owner.account({ name: 'Reseller' }) });
  const input = inputOf(contract, [seats(contract, 2)]);
  for (const stranger of [partner, await server.newTenant()])
    for (const field of ['amendmentPreview', 'amendmentCreate'])
      expect(await stranger.refusals(field, { input })).toEqual(['NOT_FOUND input.contractId']);

  const own = await close(owner, (await partner.quote({ lines: [line('SEAT')] })).id);
  expect((await draft(partner, own, [seats(own, 2)])).delta.tcv).toBe('60.00');
  expect(await partner.refusals('amendmentCreate', { input: inputOf(own, [{ add: line('STATS') }]) })).toEqual([
    'INVALID_INPUT input.changes.0.add.sku',
  ]);

  await amend(owner, own, [seats(own, 3)]);
  expect(await readContract(partner, own, 'version subscriptions { totalPrice }')).toEqual({
    version: 2,
    subscriptions: [{ totalPrice: '240.00' }],
  });
});

test('a partner cannot use for more what staff have pinned to its amendment', async () => {
  await owner.catalog({ priceTags: [discountTag('SECRET', 90)] });
  await owner.publish('SEAT');
  const partner = await owner.as('PARTNER');
  const own = await close(owner, (await partner.quote({ lines: [line('SEAT')] })).id);
  const { id, lines } = await draft(partner, own, [{ add: line('SEAT') }]);
  const priceTags = [{ code: 'SECRET' }];
  await owner.mutate('amendmentUpdate', { id, input: { addChanges: [{ add: line('STATS', 1, { priceTags }) }] } });

  const adding = (add) => partner.refusals('amendmentUpdate', { id, input: { addChanges: [{ add }] } });
  expect(await adding(line('STATS'))).toEqual(['INVALID_INPUT input.addChanges.0.add.sku']);
  expect(await adding(line('SEAT', 1, { priceTags }))).toEqual([
    'INVALID_INPUT input.addChanges.0.add.priceTags.0.code',
  ]);
  expect(await partner.refusals('amendmentLineUpdate', { id, lineId: lines[1].id, input: { priceTags } })).toEqual([
    'INVALID_INPUT input.priceTags.0.code',
  ]);
  expect(await adding(line('SEAT'))).toEqual([]);
});

test('whatever races with processing, an amendment is outdated exactly when its version has passed', async () => {
  const oneMore = [{ updateQuantity: { ...sub(contract, 1), delta: 1 } }];
  for (let version = 2; version < 8; version++) {
    const [edited, accepted] = [await draft(owner, contract, oneMore), await draft(owner, contract, oneMore)];
    await send(owner, accepted.id);
    const [created] = await Promise.all([
      draft(owner, contract, oneMore),
      owner.attempt('quoteAccept', { id: accepted.id }),
      owner.attempt('amendmentProcess', { id: accepted.id }),
      ...['A', 'B', 'C'].map((name) => owner.mutate('amendmentUpdate', { id: edited.id, input: { name } })),
    ]);
    expect((await readContract(owner, contract)).version).toBe(version);
    for (const { id } of [edited, created]) {
      const { amendment } = await owner.query('quote', { id }, 'amendment { contractVersion outdated }');
      expect(amendment.outdated).toBe(amendment.contractVersion < version);
    }
  }
}, 60_000);
