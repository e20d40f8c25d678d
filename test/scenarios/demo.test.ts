import { expect, test } from 'vitest';
import { basket } from '../storefront/support.js';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { Browser } from '../users/support.js';

const server = useServer({ demo: true });
const lines = [line('ENTERPRISE', 50, { addOns: [{ sku: 'ONBOARDING' }] })];

test('the demo prices a nested bundle, for staff and visitors alike', async () => {
  const selection = 'totalPrice lines { totalPrice children { sku totalPrice children { sku quantity totalPrice } } }';
  // 50 × 49 × 12 less 10%; 50 × 8 × 12; 20 hours at 180, of which 10 are free.
  const expected = {
    totalPrice: '33060.00',
    lines: [
      {
        totalPrice: '26460.00',
        children: [
          { sku: 'ANALYTICS', totalPrice: '0.00', children: [] },
          {
            sku: 'SECURITY-SUITE',
            totalPrice: '4800.00',
            children: [
              { sku: 'SSO', quantity: '50', totalPrice: '0.00' },
              { sku: 'AUDIT-LOG', quantity: '1', totalPrice: '0.00' },
            ],
          },
          { sku: 'ONBOARDING', totalPrice: '1800.00', children: [] },
        ],
      },
    ],
  };
  expect(await server.operator.preview({ lines }, selection)).toEqual(expected);
  const basket = await server.operator.storefront.mutate(
    'quotePreview',
    { input: { term: 12, lines } },
    `quote { ${selection} }`,
  );
  expect(basket.quote).toEqual(expected);
});

test('the demo has a ramp and euro prices', async () => {
  const ramped = [line('TEAM', 10, { priceTags: [{ code: 'ROLLOUT-RAMP' }] })];
  const quote = await server.operator.preview({ currency: 'EUR', lines: ramped }, 'lines { segments { totalPrice } }');
  // 270 a month: three months at half, three at three quarters, six in full.
  expect(quote.lines[0].segments).toEqual([
    { totalPrice: '405.00' },
    { totalPrice: '607.50' },
    { totalPrice: '1620.00' },
  ]);
});

test.each([
  // 500 × 12 for the platform. Care is a tenth of the databases, and at least 1,200.
  [1, '9600.00'],
  [10, '32400.00'],
])('the demo prices care as a share of %i databases', async (count, totalPrice) => {
  const platform = { lines: [line('DATA-PLATFORM', 1, { addOns: [line('DB-STANDARD', count)] })] };
  expect(await server.operator.preview(platform)).toEqual({ totalPrice });
  expect(await basket(server.operator, platform)).toEqual({ totalPrice });
});

test('the demo has an offering, with tax on its seats', async () => {
  const offerings = [{ offeringCode: 'LAUNCH', rateCode: 'USD-MONTHLY' }];
  // 10 × 10 × 12 for seats, of which 19% is 228, and 8 hours at 120.
  expect(await basket(server.operator, { offerings, country: 'DE' }, 'totalPrice taxAmount')).toEqual({
    totalPrice: '2160.00',
    taxAmount: '228.00',
  });
});

test('the demo has deals at every stage, and one that its new owner can approve', async () => {
  const owner = new Browser(server.operator);
  expect((await owner.useLink(server.running.ownerLink!)).status).toBe(200);
  const all = async (list: string, field: string) =>
    (await owner.query(list, {}, `nodes { value: ${field} }`)).nodes
      .map(({ value }: { value: string }) => value)
      .sort();
  expect(await all('quotes', 'status')).toEqual([
    'APPROVED',
    'CONVERTED',
    'CONVERTED',
    'DRAFT',
    'EXPIRED',
    'IN_REVIEW',
    'REJECTED',
    'SENT',
  ]);
  expect(await all('invoices', 'status')).toEqual(['PAID', 'PAID', 'PAID', 'PAID', 'PARTIALLY_PAID', 'UNPAID']);
  expect(await all('credits', 'type')).toEqual(['PREPAID', 'SERVICE']);
  expect(await all('products', 'publishStatus')).toContain('OUTDATED');
  expect((await all('quotes', 'actions')).flat()).toContain('APPROVE');
});
