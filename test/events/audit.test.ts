import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { hashSecret } from '../../src/access/api-key.js';
import { AuditEntry } from '../../src/events/audit/audit-entry.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';
import { count, draft, openDesk, read, rule, secondsIn, step } from '../workflow/support.js';
import { Receiver } from './receiver.js';
import { ALLOW_LOOPBACK } from './support.js';

const receiver = new Receiver();
const server = useServer({ settings: ALLOW_LOOPBACK });
let owner: Client;
beforeAll(() => receiver.start());
beforeEach(async () => void (owner = await openDesk(server)));
afterAll(() => receiver.stop());

const ENTRY = 'at type actorKind actorId actorName subjectName details changes { name before after }';
const trail = async (filter = {}) => (await owner.query('auditEntries', { filter }, `nodes { ${ENTRY} }`)).nodes;

test("a quote's trail says who did what and when, and what changed", async () => {
  await rule(owner, 'DISCOUNT_PCT', 10);
  const [rep, approver] = [await owner.as('SALES_REP'), await owner.as('APPROVER')];
  const id = await draft(rep, { discountPercent: 20 });
  server.now = secondsIn(60);
  const lineId = (await read(rep, id, 'lines { id }')).lines[0].id;
  await rep.mutate('quoteLineUpdate', { id, lineId, input: { quantity: 2 } });
  await step(rep, 'quoteSubmit', id);
  await step(approver, 'quoteApprove', id);
  await step(rep, 'quoteSend', id);
  await rep.mutate('quoteLinesAdd', { id, lines: [line('SEAT')] });
  const { activity } = await read(rep, id, `activity { ${ENTRY} }`);
  await rep.mutate('quoteDelete', { id });

  const entries = await trail({ subjectId: id });
  expect(entries.slice(0, -1)).toEqual(activity);
  expect(entries.map(({ type, actorName }) => `${type} ${actorName}`)).toEqual([
    'QUOTE_CREATED SALES_REP',
    'QUOTE_UPDATED SALES_REP',
    'QUOTE_SUBMITTED SALES_REP',
    'QUOTE_STEP_APPROVED APPROVER',
    'QUOTE_APPROVED APPROVER',
    'QUOTE_SENT SALES_REP',
    'QUOTE_REVISED SALES_REP',
    'QUOTE_DELETED SALES_REP',
  ]);
  expect(entries[1]).toMatchObject({ at: secondsIn(60), actorKind: 'KEY', subjectName: 'Q-2026-00001' });
  expect(entries[1].changes).toContainEqual({ name: 'lines.SEAT.quantity', before: '1', after: '2' });
  expect(entries[1].changes).toContainEqual({ name: 'totalPrice', before: '960.00', after: '1920.00' });
  expect(entries[6].changes).toContainEqual({ name: 'status', before: 'SENT', after: 'DRAFT' });
  expect(await trail({ actorId: entries[3].actorId })).toHaveLength(2);
  expect(await count(owner, 'auditEntries', { filter: { at: { from: secondsIn(1) } }, search: 'q-2026' })).toBe(7);
});

test('catalog edits are on it, but not those that change nothing, are refused or only tried', async () => {
  const { id, prices } = await owner.query('product', { sku: 'SEAT' }, 'id prices { id }');
  await owner.mutate('priceUpdate', { id: prices[0].id, input: { listPrice: 120 } });
  await owner.products(monthly('SEAT', 120));
  await owner.mutate('catalogImport', { input: { products: [monthly('SEAT', 1)] }, dryRun: true });
  expect(await owner.refusals('catalogImport', { input: { products: [monthly('SEAT', -1)] } })).toHaveLength(1);
  await owner.publish('SEAT');
  await owner.mutate('productsUnpublish', { skus: ['SEAT'] });
  await owner.mutate('productDelete', { id });
  expect(await trail({ subjectType: ['Product'] })).toMatchObject([
    { type: 'CATALOG_CREATED', subjectName: 'SEAT' },
    {
      type: 'CATALOG_UPDATED',
      changes: [{ name: 'prices', before: [{ listPrice: '100' }], after: [{ listPrice: '120' }] }],
    },
    { type: 'CATALOG_PUBLISHED' },
    { type: 'CATALOG_UNPUBLISHED' },
    { type: 'CATALOG_DELETED' },
  ]);
});

test('keys, webhooks and links are on it, and their secrets are in neither it nor an event', async () => {
  const webhook = await receiver.subscribe(owner, [], '/token-of-the-receiver');
  const renewed = await owner.mutate('webhookUpdate', { id: webhook.id, input: { renewSecret: true } }, 'secret');
  const key = await owner.mutate('apiKeyCreate', { input: { name: 'CRM', roles: ['VIEWER'] } }, 'secret apiKey { id }');
  await owner.mutate('apiKeyRevoke', { id: key.apiKey.id });
  const id = await draft(owner);
  await step(owner, 'quoteSubmit', id);
  const token = (await owner.mutate('quoteSend', { id }, 'acceptanceUrl')).acceptanceUrl.slice(-64);

  expect(await trail({ subjectId: key.apiKey.id })).toMatchObject([
    { type: 'KEY_CREATED', subjectName: 'CRM', details: { roles: ['VIEWER'] } },
    { type: 'KEY_REVOKED' },
  ]);
  expect((await trail({ subjectId: webhook.id }))[1].changes).toEqual([{ name: 'secret', before: null, after: null }]);
  await server.runJobs();
  const told = JSON.stringify([await trail(), receiver.take().map(({ body }) => body)]);
  expect(told).toContain('key.created');
  const hashed = [owner.key, key.secret, token].flatMap((secret) => [secret, hashSecret(secret)]);
  for (const secret of [...hashed, webhook.secret, renewed.secret, 'token-of-the-receiver'])
    expect(told).not.toContain(secret);
});

test('another tenant cannot read it, and the database refuses to change it', async () => {
  const subjectId = await draft(owner);
  expect(await count(await server.newTenant(), 'auditEntries', { filter: { subjectId } })).toBe(0);
  const { database } = server.running.services;
  await expect(
    database.transaction((manager) => manager.update(AuditEntry, { subjectId }, { actorName: 'Nobody' })),
  ).rejects.toThrow('only grows');
  await expect(database.transaction((manager) => manager.delete(AuditEntry, { subjectId }))).rejects.toThrow(
    'only grows',
  );
});
