import { expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { lines, newFiles } from './support.js';

const server = useServer();

const tiers = (...bounds: string[]) =>
  lines('sku,name,uom,method,min,max,price', ...bounds.map((each, i) => `A,A,Each,tiered,${each},${9 - i}`));

test.each([
  [
    ['1,10', '11,50'],
    ['10', '50'],
  ],
  [
    ['0,100', '100,200'],
    ['100', '200'],
  ],
  [
    ['0,9.99', '10,20', '20.01,'],
    ['9.99', '20', undefined],
  ],
  [
    [',10', '11,unlimited'],
    ['10', undefined],
  ],
  [
    ['51,∞', '1,10', '11,50'],
    ['10', '50', undefined],
  ],
])('%j is continuous', async (bounds, expected) => {
  const files = await newFiles(server);
  await files.import(tiers(...bounds));
  expect((await files.prices())[0].tiers.map(({ upTo }: { upTo?: string }) => upTo)).toEqual(expected);
});

test.each([
  [['1,10', '12,50'], '3 min', 'gap'],
  [['1,10', '10.5,50'], '3 min', 'gap'],
  [['5,10', '11,50'], '2 min', 'gap'],
  [['1,10', '9,50'], '3 min', 'overlaps'],
  [['1,10', '1,10'], '3 min', 'overlaps'],
  [['1,', '11,50'], '2 max', 'overlaps'],
  [['1,10', '11,5'], '3 max', 'below its min'],
])('%j is refused', async (bounds, place, cause) => {
  const files = await newFiles(server);
  const { errors } = await files.attempt(tiers(...bounds));
  expect(errors.at(-1).message).toContain(cause);
  expect(await files.refusals(tiers(...bounds))).toEqual([`INVALID_TIERS ${place}`]);
});

test('tiers price a quote, also where only their first row names the product', async () => {
  const files = await newFiles(server);
  await files.import(lines('sku,name,uom,currency,method,min,max,price', 'A,A,Each,EUR,TIERED,1,10,9', ',,,,,11,,8'));
  // 10 × 9 + 5 × 8
  expect(await files.client.preview({ currency: 'EUR', lines: [line('A', 15)] })).toEqual({ totalPrice: '130.00' });
});

test.each([
  ['min', ['1', '11']],
  ['max', ['10', '']],
])('a %s column alone is enough', async (name, [first, second]) => {
  const files = await newFiles(server);
  await files.import(lines(`sku,name,${name},price`, `A,A,${first},9`, `A,A,${second},8`), 'tier-method=volume');
  expect((await files.prices())[0].tiers).toEqual([{ upTo: '10', unitPrice: '9' }, { unitPrice: '8' }]);
});

test('new tiers must say their method, and the price of a block is flat', async () => {
  const files = await newFiles(server);
  const file = lines('sku,name,min,max,price', 'A,A,1,10,90', 'A,A,11,,150');
  expect(await files.refusals(file)).toEqual(['AMBIGUOUS_VALUE 2 method']);
  await files.import(file, 'tier-method=block');
  expect((await files.prices())[0].tiers).toEqual([{ upTo: '10', flatPrice: '90' }, { flatPrice: '150' }]);
  expect((await files.import(file)).changes).toEqual([]);
});

test('a single price does not replace tiers unless the sheet says so', async () => {
  const files = await newFiles(server);
  await files.import(tiers('1,10', '11,'));
  expect(await files.refusals(lines('sku,price', 'A,7'))).toEqual(['INVALID_TIERS 2 price']);
  await files.import(lines('sku,method,price', 'A,UNIT,7'));
  expect(await files.prices()).toEqual([{ uom: 'Each', currency: 'USD', listPrice: '7' }]);
});
