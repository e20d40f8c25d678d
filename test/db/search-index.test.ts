import fc from 'fast-check';
import { expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import { onPostgres } from '../support/database.js';
import { times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';

const server = useServer();

const FIND =
  'query ($search: String) { products(search: $search, first: 250, sortBy: SKU) { totalCount nodes { sku } } }';
async function found(client, search: string) {
  const { totalCount, nodes } = (await client.send(FIND, { search })).data.products;
  return { totalCount, skus: nodes.map(({ sku }) => sku) };
}
const just = (...skus: string[]) => ({ totalCount: skus.length, skus });

test('a search finds just the names that contain each word, whatever its characters', async () => {
  const owner = await server.newTenant();
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom(...'ab"%_*^(- ', 'or', 'ж', '😀'), minLength: 1, maxLength });
  const names = fc.sample(text(14), { seed: 1, numRuns: 200 }).map((name) => `x${name}x`);
  await owner.products(...names.map((name, i) => monthly(String(1000 + i), 1, { name })));

  let hits = 0;
  for (const search of fc.sample(text(4), { seed: 2, numRuns: 400 })) {
    const words = search.split(' ');
    const skus = names.flatMap((name, i) => (words.every((word) => name.includes(word)) ? [String(1000 + i)] : []));
    expect(await found(owner, search), search).toEqual(just(...skus));
    if (skus.length > 0 && words.some((word) => [...word].length > 2)) hits++;
  }
  expect(hits).toBeGreaterThan(20);
});

test('it follows a renaming, a dry run and a deletion', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('A', 1, { name: 'Walnut' }), monthly('B', 1, { name: 'Walnut oil' }));
  await owner.products(monthly('A', 1, { name: 'Almond' }));
  expect([await found(owner, 'lnut'), await found(owner, 'mond')]).toEqual([just('B'), just('A')]);

  const rename = 'mutation ($input: CatalogInput!) { catalogImport(input: $input, dryRun: true) { errors { code } } }';
  await owner.send(rename, { input: { products: [monthly('A', 1, { name: 'Cashew' })] } });
  expect([await found(owner, 'cashew'), await found(owner, 'almond')]).toEqual([just(), just('A')]);

  const { id } = (await owner.send('{ product(sku: "B") { id } }')).data.product;
  await owner.send('mutation ($id: ID!) { productDelete(id: $id) { errors { code } } }', { id });
  expect(await found(owner, 'walnut')).toEqual(just());
});

test('the start of a Greek word is found in capitals, though a last sigma has a letter of its own', async () => {
  const owner = await server.newTenant();
  await owner.products(monthly('A', 1, { name: 'Κόσμος' }));
  for (const search of ['ΚΟΣ', 'κοσ', 'ΚΟΣΜΟΣ', 'κόσμος'])
    expect(await found(owner, search), search).toEqual(just('A'));
});

test("more matches than the index hands out, or another tenant's, hide none", async () => {
  const [large, small] = [await server.newTenant(), await server.newTenant()];
  await large.products(...times(600, (i) => monthly(`P${i}`, 1, { name: 'Pecan' })));
  await small.products(monthly('MINE', 1, { name: 'Pecan' }));
  expect((await found(large, 'pecan')).totalCount).toBe(600);
  expect(await found(small, 'pecan')).toEqual(just('MINE'));
  expect(await found(small, 'p599')).toEqual(just());
});

test('every table that claims a search index has it, kept up to date', async () => {
  const { reader } = server.running.services.database;
  const claimed = reader.dataSource.entityMetadatas
    .flatMap(({ indices }) => indices.map(({ name }) => name))
    .filter((name) => name.endsWith('_search'));
  expect(claimed).toHaveLength(3);
  const names = await reader.query(
    onPostgres ? 'SELECT indexname AS name FROM pg_indexes' : 'SELECT name FROM sqlite_master',
  );
  const parts = onPostgres ? [''] : ['', '_insert', '_update', '_delete'];
  expect(names.map(({ name }) => name)).toEqual(
    expect.arrayContaining(claimed.flatMap((name) => parts.map((part) => name + part))),
  );
});
