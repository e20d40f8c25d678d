import type { RunningServer } from '../server/start-server.js';
import type { Settings } from '../server/settings.js';

const DEMO_QUERY =
  '{ quotePreview(input: { startDate: "2027-01-01", term: 12, lines: [{ sku: "ENTERPRISE", quantity: 50, addOns: [{ sku: "ONBOARDING" }] }] })' +
  ' { quote { currency totalPrice lines { sku totalPrice waterfall { description amount } children { sku totalPrice } } } errors { message } } }';

/** What a start prints. A key is shown only by the start that generated it. */
export function banner({ url, generatedSecret, ownerLink, hasDemo }: RunningServer, settings: Settings): string {
  const key = generatedSecret ?? (settings.ADMIN_API_KEY && '$ADMIN_API_KEY');
  const lines = [
    'Pricewright is running.',
    '',
    `  Console     ${url}/console`,
    `  API         ${url}/graphql`,
    `  Storefront  ${url}/storefront/graphql`,
    `  API key     ${describeKey(generatedSecret, settings)}`,
  ];
  if (ownerLink)
    lines.push('', 'Set up the owner of the console. This link works once, for a day:', '', `  ${ownerLink}`);
  if (hasDemo) {
    // The storefront prices the same query, and needs no key.
    const target = key ? `${url}/graphql -H "Authorization: Bearer ${key}"` : `${url}/storefront/graphql`;
    const body = JSON.stringify({ query: DEMO_QUERY });
    lines.push(
      '',
      'Price a bundle from the demo catalog:',
      '',
      `  curl -s ${target} -H 'Content-Type: application/json' -d '${body}'`,
    );
  }
  return `\n${lines.join('\n')}\n`;
}

function describeKey(generatedSecret: string | undefined, { ADMIN_API_KEY }: Settings): string {
  if (generatedSecret) return `${generatedSecret}  (shown this once, so keep it)`;
  return ADMIN_API_KEY
    ? 'the value of ADMIN_API_KEY'
    : 'the one shown at the first start (`pricewright key reset` makes a new one)';
}
