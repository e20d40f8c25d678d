// Reads a price on a demo server, saves a quote and discounts it: npx jiti examples/create-quote.ts URL KEY
import { randomUUID } from 'node:crypto';
import { connect, connectStorefront } from './client.js';
import { CreateQuoteDocument, DiscountQuoteDocument, type RefusalFragment, type SummaryFragment } from './generated.js';
import { ProductPricesDocument } from './storefront.generated.js';

const [url, key] = process.argv.slice(2);
if (!url || !key) throw new Error('Give the URL of the server and an API key.');
const [client, storefront] = [connect(url, key), connectStorefront(url)];

/** A top-level error has thrown by now. A refused action has not: its errors are in its payload. */
function show(payload?: { quote: SummaryFragment | null; errors: RefusalFragment[] }): SummaryFragment {
  if (!payload?.quote) throw new Error(payload?.errors.map(({ code, message }) => `${code}: ${message}`).join('\n'));
  const { quote } = payload;
  console.log(quote.number, quote.totalPrice, quote.currency);
  return quote;
}

const { data } = await storefront.query({ query: ProductPricesDocument, variables: { sku: 'TEAM', currency: 'USD' } });
for (const { listPrice, currency, uom } of data?.product?.prices ?? []) console.log(listPrice, currency, uom);

const created = await client.mutate({
  mutation: CreateQuoteDocument,
  variables: {
    idempotencyKey: randomUUID(),
    input: {
      name: 'Team rollout',
      prospect: { company: 'Example Ltd', name: 'Purchasing', email: 'purchasing@example.com' },
      startDate: '2027-01-01',
      term: 12,
      lines: [{ sku: 'TEAM', quantity: 10, addOns: [{ sku: 'SSO' }] }],
    },
  },
});
const { id, version } = show(created.data?.quoteCreate);
if (!id) throw new Error('Only a preview has no ID.');

const discounted = await client.mutate({
  mutation: DiscountQuoteDocument,
  variables: { id, percent: '10', expectedVersion: version },
});
show(discounted.data?.quoteUpdate);
