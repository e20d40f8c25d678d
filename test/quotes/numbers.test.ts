import { expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { DEAL, openShop } from './shop.js';

const server = useServer();
const create = (shop: Client) => shop.quote({ ...DEAL, lines: [line('SEAT')] }, 'number');

test('each tenant counts its own quotes', async () => {
  const [one, other] = [await openShop(server), await openShop(server)];
  expect([await create(one), await create(one), await create(other)].map(({ number }) => number)).toEqual([
    'Q-2026-00001',
    'Q-2026-00002',
    'Q-2026-00001',
  ]);
});

test("the count starts again at New Year in the tenant's time zone", async () => {
  const shop = await openShop(server, { timeZone: 'Asia/Tokyo' });
  server.now = '2026-12-31T14:59:59.999Z';
  expect((await create(shop)).number).toBe('Q-2026-00001');
  server.now = '2026-12-31T15:00:00.000Z';
  expect((await create(shop)).number).toBe('Q-2027-00001');
});

test("a refused quote leaves no gap, and a deleted quote's number is not given again", async () => {
  const shop = await openShop(server);
  await shop.mutate('quoteDelete', { id: (await create(shop)).id });
  expect(await shop.refusals('quoteCreate', { input: { ...DEAL, lines: [line('NONE')] } })).toHaveLength(1);
  expect((await create(shop)).number).toBe('Q-2026-00002');
});

test('racing quotes get a number each', async () => {
  const shop = await openShop(server);
  const quotes = await Promise.all(times(15, () => create(shop)));
  expect(quotes.map(({ number }) => number).sort()).toEqual(
    times(15, (i) => `Q-2026-${String(i + 1).padStart(5, '0')}`),
  );
});
