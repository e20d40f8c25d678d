// Saves a quote on a demo server, then discounts it: npx jiti examples/create-quote.ts URL KEY
import { randomUUID } from 'node:crypto';
import { connect } from './client.js';
import { CreateQuoteDocument, DiscountQuoteDocument, type ProblemFragment, type SummaryFragment } from './generated.js';

const [url, key] = process.argv.slice(2);
if (!url || !key) throw new Error('Give the URL of the server and an API key.');
const send = connect(url, key);

function show<Quote extends SummaryFragment>(payload: { quote: Quote | null; errors: ProblemFragment[] }): Quote {
  const { quote, errors } = payload;
  if (!quote) throw new Error(errors.map(({ code, message }) => `${code}: ${message}`).join('\n'));
  console.log(quote.number, quote.totalPrice, quote.currency);
  return quote;
}

const { quoteCreate } = await send(CreateQuoteDocument, {
  idempotencyKey: randomUUID(),
  input: {
    name: 'Team rollout',
    prospect: { company: 'Example Ltd', name: 'Purchasing', email: 'purchasing@example.com' },
    startDate: '2027-01-01',
    term: 12,
    lines: [{ sku: 'TEAM', quantity: 10, addOns: [{ sku: 'SSO' }] }],
  },
});
const { id, version } = show(quoteCreate);
if (!id) throw new Error('Only a preview has no ID.');

const { quoteUpdate } = await send(DiscountQuoteDocument, { id, percent: '10', expectedVersion: version });
show(quoteUpdate);
