import { expect, test } from 'vitest';
import { DEAL, openShop } from '../quotes/shop.js';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();
const idempotencyKey = 'order-1';
const input = { ...DEAL, lines: [{ sku: 'SEAT' }] };

const create = (shop: Client, change = {}) =>
  shop.attempt(
    'quoteCreate',
    { input: { ...input, ...change }, idempotencyKey },
    'quote { id number name totalPrice lines { id } }',
  );
const count = async (shop: Client) => (await shop.query('quotes', {}, 'totalCount')).totalCount;

test('the same key and input give the first result, whatever happened since', async () => {
  const shop = await openShop(server);
  const first = await create(shop);
  expect(first.warnings).toHaveLength(1);
  await shop.products(monthly('SEAT', 99));
  await shop.mutate('quoteUpdate', { id: first.quote.id, input: { name: 'Renamed' } });
  expect(await create(shop, { term: '12.0' })).toEqual(first);
  expect(await count(shop)).toBe(1);
});

test('the same key with other input or another action is refused', async () => {
  const shop = await openShop(server);
  await create(shop);
  const reused = 'IDEMPOTENCY_KEY_REUSED idempotencyKey';
  expect(
    await race([create(shop, { term: 24 }), shop.attempt('accountCreate', { input: { name: 'A' }, idempotencyKey })]),
  ).toEqual([reused, reused]);
});

test('a refused request and a dry run do not use up the key', async () => {
  const shop = await openShop(server);
  expect(await race([create(shop, { name: '' })])).toEqual(['QUOTE_NAME_REQUIRED input.name']);
  await shop.mutate('catalogImport', { input: {}, dryRun: true, idempotencyKey });
  expect((await create(shop)).quote.number).toBe('Q-2026-00001');
});

test('racing retries make one quote', async () => {
  const shop = await openShop(server);
  const [first, ...others] = await Promise.all(times(6, () => create(shop)));
  expect(others).toEqual(times(5, () => first));
  expect(await count(shop)).toBe(1);
});

test('a retry adds its lines once', async () => {
  const shop = await openShop(server);
  const { id } = await shop.quote(input);
  await Promise.all(times(3, () => shop.mutate('quoteLinesAdd', { id, lines: [line('SETUP')], idempotencyKey })));
  expect(await shop.query('quote', { id }, 'totalPrice')).toEqual({ totalPrice: '620.00' });
});

test('each tenant and each partner has keys of its own', async () => {
  const shop = await openShop(server);
  await shop.publish('SEAT');
  const callers = [shop, await shop.as('PARTNER'), await shop.as('PARTNER'), await openShop(server)];
  const results = await Promise.all(callers.map((caller) => create(caller)));
  expect(new Set(results.map(({ quote }) => quote.id)).size).toBe(4);
});

test('a blank key is refused', async () => {
  const shop = await openShop(server);
  expect(await shop.refusals('quoteCreate', { input, idempotencyKey: ' ' })).toEqual(['INVALID_INPUT idempotencyKey']);
});

test('a link to a quote is shown once, and is not kept with the result', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('KIT', 100));
  const { id } = await owner.quote({ lines: [line('KIT')] });
  await owner.mutate('quoteSubmit', { id });
  await owner.mutate('quoteSend', { id });
  const copy = () => owner.mutate('quoteLinkCreate', { id, idempotencyKey: 'link' }, 'acceptanceUrl quote { status }');
  expect((await copy()).acceptanceUrl).toContain('/quote/');
  expect(await copy()).toMatchObject({
    acceptanceUrl: null,
    quote: { status: 'SENT' },
    warnings: [{ code: 'SECRET_ALREADY_SHOWN' }],
  });
});
