import { expect, test } from 'vitest';
import type { Client } from '../support/client.js';
import { race } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();
const CYCLE = 'INVALID_INPUT input.parentId';
const TOO_DEEP = 'LIMIT_EXCEEDED input.parentId';

/** Accounts that each belong to the one before. */
async function chain(shop: Client, length: number) {
  const ids: string[] = [];
  while (ids.length < length) ids.push(await shop.account({ parentId: ids.at(-1) }));
  return ids;
}

const move = (shop: Client, id: string, parentId: string) => shop.attempt('accountUpdate', { id, input: { parentId } });

test('an account cannot belong to itself or to one below it', async () => {
  const shop = await server.newTenant();
  const ids = await chain(shop, 3);
  expect(await race(ids.map((parentId) => move(shop, ids[0], parentId)))).toEqual([CYCLE, CYCLE, CYCLE]);
});

test('racing moves cannot close a cycle', async () => {
  const shop = await server.newTenant();
  for (let round = 0; round < 5; round++) {
    const [a, b, c] = [await shop.account(), await shop.account(), await shop.account()];
    expect(await race([move(shop, a, b), move(shop, b, c), move(shop, c, a)])).toEqual([CYCLE, 'ok', 'ok']);
  }
});

test('a partner cannot close a cycle through an account that it does not see', async () => {
  const shop = await server.newTenant();
  const partner = await shop.as('PARTNER');
  const [top, bottom] = [await partner.account(), await partner.account()];
  await move(shop, bottom, await shop.account({ parentId: top }));
  expect(await race([move(partner, top, bottom)])).toEqual([CYCLE]);
});

test('accounts nest ten deep, counting those below a moved one', async () => {
  const shop = await server.newTenant();
  const ids = await chain(shop, 10);
  expect(await shop.refusals('accountCreate', { input: { name: 'Eleventh', parentId: ids[9] } })).toEqual([TOO_DEEP]);
  const [branch] = await chain(shop, 3);
  expect(await race([move(shop, branch, ids[7])])).toEqual([TOO_DEEP]);
  expect(await race([move(shop, branch, ids[6])])).toEqual(['ok']);
});
