import { expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import { useServer } from '../support/server.js';

const server = useServer();

test.each([
  ['Straße', 'STRASSE'],
  ['Łódź', 'lodz'],
  ['Ærø', 'aero'],
  ['Cœur', 'coeur'],
  ['Đà Nẵng', 'da nang'],
  ['Diyarbakır', 'DIYARBAKIR'],
  ['Κόσμος', 'ΚΟΣ'],
])('a search finds %s as %s', async (name, search) => {
  const owner = await server.newTenant();
  await owner.products(monthly('1', 1, { name }), monthly('2', 1, { name: 'Other' }));
  const { data } = await owner.send('query ($search: String) { products(search: $search) { nodes { name } } }', {
    search,
  });
  expect(data.products.nodes).toEqual([{ name }]);
});
