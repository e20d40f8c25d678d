import { discountTag, monthly, oneTime } from '../support/catalog.js';
import type { TestServer } from '../support/server.js';

/** A tenant in which one of each, for a year, costs: SEAT 120, SETUP 500, SUITE 1200 + 240 + 0, and BACKUP 60 + 12. */
export async function openShop(server: TestServer, settings = {}) {
  const owner = await server.newTenant(settings);
  await owner.catalog({
    priceTags: [discountTag('TEN', 10)],
    products: [
      monthly('SEAT', [10, { listPrice: 9, currency: 'EUR' }], { name: 'Team seat' }),
      oneTime('SETUP', 500),
      monthly('SSO', 3),
      monthly('AUDIT', 2),
      monthly('VAULT', 1),
      monthly('BACKUP', 5, { options: [{ sku: 'VAULT', required: true }] }),
      monthly('SECURITY', 20, { options: [{ sku: 'SSO', bundled: true }, { sku: 'AUDIT' }] }),
      monthly('SUITE', 100, { options: [{ sku: 'SECURITY', required: true }, { sku: 'BACKUP' }] }),
    ],
  });
  return owner;
}

export const YEAR = { startDate: '2025-01-01', term: 12 };
export const PROSPECT = { email: 'buyer@example.com', name: 'Buyer', company: 'Example Ltd' };

/** Input that can be saved, once it has lines. */
export const DEAL = { name: 'Deal', prospect: PROSPECT, ...YEAR };

export function tree(fields: string) {
  return `lines { ${fields} children { ${fields} children { ${fields} } } }`;
}

/** The ID of every line of a quote, by its SKU. */
export function idsBySku(lines): Record<string, string> {
  return Object.assign({}, ...lines.map(({ id, sku, children = [] }) => ({ [sku]: id, ...idsBySku(children) })));
}
