import { monthly, oneTime } from './catalog.js';

export const items = (quantities: Record<string, number>) =>
  Object.entries(quantities).map(([sku, quantity]) => ({ sku, quantity }));

/** A public rate in dollars. Only `SETUP` is one-time. */
export function rate(code: string, listPrices: Record<string, number>, more = {}) {
  const prices = Object.entries(listPrices).map(([sku, listPrice]) => ({
    sku,
    price: { uom: sku === 'SETUP' ? 'Each' : 'User/Month', listPrice },
  }));
  return { code, currency: 'USD', public: true, prices, ...more };
}

export const teamRate = (seat = 8, more = {}) => rate('USD', { SETUP: 500, SEAT: seat, SSO: 2 }, more);
export const TEAM = { offeringCode: 'TEAM', rateCode: 'USD' };

/** A year of `TEAM` costs 500 + 10 × 8 × 12 = 1,460, and each optional `SSO` 24 more. */
export const TEAM_CATALOG = {
  products: [oneTime('SETUP', 900), monthly('SEAT', 10), monthly('SSO', 3), monthly('EXTRA', 1)],
  offerings: [{ code: 'TEAM', name: 'Team', items: items({ SETUP: 1, SEAT: 10, SSO: 0 }), rates: [teamRate()] }],
};

export const withTeam = (changes: object) => ({ offerings: [{ code: 'TEAM', ...changes }] });
