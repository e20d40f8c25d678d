import { expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();

test('each mutation of a request is its own transaction, and sees those before it', async () => {
  const owner = await server.newTenant();
  const product = (price: number) =>
    `{ products: [{ sku: "KIT", name: "Kit", priceModel: ONE_TIME, prices: [{ uom: "Each", currency: "EUR", listPrice: ${price} }] }] }`;
  const quote = `quoteCreate(input: {
    name: "Deal", startDate: "2025-01-01", prospect: { email: "buyer@example.com", name: "Buyer", company: "Example Ltd" },
    lines: [{ sku: "KIT" }]
  }) { quote { currency totalPrice } }`;
  const { data } = await owner.send(`mutation {
    tenantUpdate(input: { currency: "EUR" }) { errors { code } }
    created: catalogImport(input: ${product(5)}) { errors { code } }
    first: ${quote}
    tried: catalogImport(input: ${product(6)}, dryRun: true) { errors { code } }
    refused: catalogImport(input: ${product(-7)}) { errors { code } }
    second: ${quote}
    changed: catalogImport(input: ${product(8)}) { errors { code } }
    third: ${quote}
  }`);
  expect(data.refused.errors).toEqual([{ code: 'INVALID_INPUT' }]);
  expect([data.first.quote, data.second.quote, data.third.quote]).toEqual(
    ['5.00', '5.00', '8.00'].map((totalPrice) => ({ currency: 'EUR', totalPrice })),
  );
});
