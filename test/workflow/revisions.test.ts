import { beforeEach, expect, test } from 'vitest';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { draft, openDesk, read, rule, sent, step } from './support.js';

const server = useServer({ settings: { RATE_LIMIT: 'off' } });
let owner: Client;
beforeEach(async () => void (owner = await openDesk(server)));

const statusOf = async (link: string) => (await fetch(link)).status;
const linkFrom = async (field: string, id: string, more = {}) =>
  (await owner.mutate(field, { id, ...more }, 'acceptanceUrl')).acceptanceUrl as string;

test('editing a sent quote makes a draft revision, and voids its approvals and every link', async () => {
  await rule(owner, 'DISCOUNT_PCT', 10);
  const approver = await owner.as('APPROVER');
  const id = await draft(owner, { discountPercent: 20 });
  await step(owner, 'quoteSubmit', id);
  await step(approver, 'quoteApprove', id);
  const links = [];
  for (const field of ['quoteSend', 'quoteResend', 'quoteLinkCreate']) links.push(await linkFrom(field, id));
  expect([new Set(links).size, await Promise.all(links.map(statusOf))]).toEqual([3, [200, 200, 200]]);

  const { warnings } = await owner.mutate('quoteUpdate', { id, input: { discountPercent: 25 } });
  expect(warnings).toMatchObject([{ code: 'NEW_REVISION' }]);
  const selection = 'number status revision sentAt approvals { revision status } revisions { status totalPrice }';
  expect(await read(owner, id, selection)).toEqual({
    number: 'Q-2026-00001',
    status: 'DRAFT',
    revision: 2,
    sentAt: null,
    approvals: [{ revision: 1, status: 'VOIDED' }],
    revisions: [{ status: 'SENT', totalPrice: '960.00' }],
  });

  expect(await step(owner, 'quoteSubmit', id)).toBe('IN_REVIEW');
  await step(approver, 'quoteApprove', id);
  links.push(await linkFrom('quoteSend', id));
  expect(await Promise.all(links.map(statusOf))).toEqual([404, 404, 404, 200]);
});

test('an edit that is refused leaves the quote sent, and edits of a draft share a revision', async () => {
  const id = await sent(owner);
  expect(await owner.refusals('quoteLinesAdd', { id, lines: [line('UNKNOWN')] })).toHaveLength(1);
  expect(await read(owner, id, 'status revision')).toEqual({ status: 'SENT', revision: 1 });
  await owner.mutate('quoteLinesAdd', { id, lines: [line('SEAT')] });
  await owner.mutate('quoteReprice', { id });
  expect(await read(owner, id, 'status revision')).toEqual({ status: 'DRAFT', revision: 2 });
});

test('a comparison pairs lines, and gives the differences in money', async () => {
  await owner.products(monthly('SSO', 10), oneTime('SETUP', 500), oneTime('TRAINING', 300));
  const id = await sent(owner, { lines: [line('SEAT', 2), line('SSO'), line('SETUP')] });
  const [seat, , setup] = (await read(owner, id, 'lines { id }')).lines;
  await owner.mutate('quoteLineUpdate', { id, lineId: seat.id, input: { quantity: 3 } });
  await owner.mutate('quoteLineRemove', { id, lineId: setup.id });
  await owner.mutate('quoteLinesAdd', { id, lines: [line('TRAINING')] });
  await owner.mutate('quoteUpdate', { id, input: { paymentTerms: 'NET_60' } });

  const changes = 'changes { name before after }';
  const { comparison } = await read(
    owner,
    id,
    `comparison { totalPriceDelta delta { mrr acv } ${changes} lines { sku changeState ${changes} } }`,
  );
  // 2,400 + 120 + 500 became 3,600 + 120 + 300.
  expect(comparison).toMatchObject({
    totalPriceDelta: '1000.00',
    delta: { mrr: '100.00', acv: '1200.00' },
    lines: [
      { sku: 'SEAT', changeState: 'UPDATED' },
      { sku: 'SSO', changeState: 'NO_CHANGE', changes: [] },
      { sku: 'TRAINING', changeState: 'ADDED' },
      { sku: 'SETUP', changeState: 'REMOVED' },
    ],
  });
  expect(comparison.changes).toContainEqual({ name: 'totalPrice', before: '3020.00', after: '4020.00' });
  expect(comparison.changes).toContainEqual({ name: 'paymentTerms', before: null, after: 'NET_60' });
  expect(comparison.lines[0].changes).toContainEqual({ name: 'quantity', before: '2', after: '3' });
});

test('any two revisions compare, but not amounts in two currencies', async () => {
  await owner.products(monthly('SEAT', [100, { currency: 'EUR', listPrice: 90 }]));
  const id = await draft(owner);
  for (const input of [{ discountPercent: 10 }, { currency: 'EUR' }]) {
    await step(owner, 'quoteSubmit', id);
    await owner.mutate('quoteUpdate', { id, input });
  }
  const delta = async (which: string) => (await read(owner, id, `comparison(${which}) { totalPriceDelta }`)).comparison;
  expect(await Promise.all(['to: 2', 'from: 2, to: 1', 'from: 1', 'from: 4', 'to: 1'].map(delta))).toEqual([
    { totalPriceDelta: '-120.00' },
    { totalPriceDelta: '120.00' },
    { totalPriceDelta: null },
    null,
    null,
  ]);
});

test('a comparison sees changes that leave the totals alone: a usage tier, and an attribute', async () => {
  const region = (value: string) => [{ name: 'region', value }];
  const calls = (unitPrice: number) => ({
    ...oneTime('CALLS', { method: 'TIERED', tiers: [{ upTo: 100, unitPrice: 2 }, { unitPrice }] }),
    priceModel: 'USAGE',
  });
  const hosting = ['EU', 'US'].map((value) => ({ listPrice: 5, attributes: region(value) }));
  await owner.products(calls(1), monthly('HOSTING', hosting));
  const id = await sent(owner, { lines: [{ sku: 'CALLS' }, line('HOSTING', 1, { attributes: region('EU') })] });
  await owner.products(calls(1.5));
  const { quote } = await owner.mutate('quoteReprice', { id }, 'quote { lines { id } }');
  await owner.mutate('quoteLineUpdate', { id, lineId: quote.lines[1].id, input: { attributes: region('US') } });
  expect((await read(owner, id, 'comparison { lines { changes { name } } }')).comparison.lines).toEqual([
    { changes: [{ name: 'usageRates' }] },
    { changes: [{ name: 'attributes' }] },
  ]);
});
