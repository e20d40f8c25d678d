import { monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { items, rate, TEAM, teamRate } from '../support/offerings.js';

export const SUBSCRIPTION = `id contractId billGroupId name rateCode status startDate endDate currentPeriodEnd autoRenew
  billingPeriod currency effectiveDate amountPerPeriod oneTimeAmount items { sku quantity amountPerPeriod }`;
export const CHECKOUT = `accountId contractId contractNumber billGroupId quoteId subscriptions { ${SUBSCRIPTION} }
  paymentMethod { gateway externalId gatewayCustomerId }`;
const LISTS = ['Updates', 'Creations', 'Removals'].map((list) => `subscription${list} { ${SUBSCRIPTION} }`);
export const AMEND = `billGroupId quoteIds paymentMethod { externalId gatewayCustomerId } ${LISTS.join(' ')}`;

/** A month of `TEAM` is 10 seats at 8, or at 12 on the rate `PLUS`. Its setup is 500. */
export async function stock(owner: Client) {
  await owner.catalog({
    products: [
      ...[oneTime('SETUP', 900), monthly('SEAT', 10), monthly('SSO', 3), monthly('EXTRA', 1), monthly('HIDDEN', 1)],
      ...[monthly('PRO', 30), monthly('CALLS', 1, { priceModel: 'USAGE' })],
      monthly('SUITE', 100, { options: [{ sku: 'SEAT', required: true }, { sku: 'SSO' }, { sku: 'CALLS' }] }),
    ],
    offerings: [
      {
        ...{ code: 'TEAM', name: 'Team', items: items({ SETUP: 1, SEAT: 10, SSO: 0 }) },
        rates: [teamRate(), teamRate(12, { code: 'PLUS' }), teamRate(1, { code: 'PRIVATE', public: false })],
      },
      { code: 'MORE', name: 'More', items: items({ EXTRA: 5 }), rates: [rate('USD', { EXTRA: 2 })] },
      { code: 'DRAFT', name: 'Draft', items: items({ EXTRA: 5 }), rates: [rate('USD', { EXTRA: 2 })] },
    ],
  });
  await owner.publish('SEAT', 'SSO', 'PRO', 'SUITE', 'CALLS');
  await owner.mutate('offeringsPublish', { codes: ['TEAM', 'MORE'] });
  return owner.as('CHECKOUT');
}

/** By default a year of `TEAM` from today, for a new account. */
export async function buy(shop: Client, input: Record<string, unknown> = {}, more = {}) {
  const accountId = input.accountId ?? (await shop.account());
  const basket = { term: 12, ...(!input.lines && { offerings: [TEAM] }), ...input, accountId };
  return shop.mutate('checkoutCreate', { input: basket, ...more }, CHECKOUT);
}

export const itemsOf = (subscription) =>
  subscription.items.map(({ sku, quantity, amountPerPeriod }) => `${quantity} ${sku} ${amountPerPeriod}`);
