import { expect, test } from 'vitest';
import { monthly } from '../support/catalog.js';
import { items, rate } from '../support/offerings.js';
import { times } from '../support/outcomes.js';
import { share } from '../support/relationships.js';
import { useServer } from '../support/server.js';

const server = useServer();

/** How many statements each step takes with this many offerings, each with its own relationship and tax rate. */
async function statementsWith(count: number) {
  const api = await server.newTenant();
  const codes = times(count, (i) => `O${i}`);
  const offerings = (seat: number) =>
    codes.map((code) => ({
      code,
      name: code,
      items: items({ [`${code}-SEAT`]: 1, [`${code}-CARE`]: 1 }),
      rates: [rate('USD', { [`${code}-SEAT`]: seat, [`${code}-CARE`]: 0 })],
    }));
  const catalog = {
    products: codes.flatMap((code) => [monthly(`${code}-SEAT`, 1, { taxCode: code }), monthly(`${code}-CARE`, 1)]),
    relationships: codes.map((code) =>
      share(code, `${code}-CARE`, 50, { scope: 'QUOTE', target: { skus: [`${code}-SEAT`] } }),
    ),
    taxRates: codes.map((taxCode) => ({ taxCode, percent: 10 })),
    offerings: offerings(10),
  };
  const deal = { offerings: codes.map((offeringCode) => ({ offeringCode, rateCode: 'USD' })) };
  const parameters = [{ name: 'disk', type: 'NUMBER' }];
  const steps = {
    import: () => api.catalog(catalog),
    publish: () => api.mutate('offeringsPublish', { codes }),
    // 120 for the seat, 12 of tax on it, and 60 for care.
    quote: async () => expect((await api.quote(deal, 'totalAmount')).totalAmount).toBe(`${192 * count}.00`),
    basket: () => api.storefront.mutate('quotePreview', { input: { term: 12, ...deal } }),
    list: () => api.query('offerings', {}, 'nodes { rates { code } }'),
    browse: () => api.storefront.query('offerings', {}, 'nodes { items { product { sku } } rates { code } }'),
    newRates: () => api.catalog({ offerings: offerings(11) }),
    newParameters: () => api.catalog({ products: codes.map((code) => ({ sku: `${code}-SEAT`, parameters })) }),
  };
  const counts: Record<string, number> = {};
  for (const [name, step] of Object.entries(steps)) {
    server.running.services.catalogCache.clear();
    counts[name] = (await server.statementsOf(step)).length;
  }
  return counts;
}

test('30 offerings, relationships and tax rates take no more statements than 3', async () => {
  const [few, many] = [await statementsWith(3), await statementsWith(30)];
  for (const step of Object.keys(few)) expect.soft(many[step], step).toBeLessThanOrEqual(few[step]);
});
