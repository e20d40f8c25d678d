import type { Catalog } from '../model/catalog.js';
import type { ContractState, Subscription } from '../model/contract.js';
import type { Notice, PricingErrorCode } from '../model/notices.js';
import type { PriceBasis } from '../model/priced.js';
import type { Circumstances, LineRequest } from '../model/request.js';
import type { IsoDate } from '../model/values.js';
import { priceQuote } from '../price-quote.js';

/** A line that asks for what a subscription has, for gathering the catalog that `quoteAgain` needs. */
export function requestFor({
  sku,
  uom,
  attributes,
  parameters,
  offering,
  namedTagCodes,
  option,
}: Subscription): LineRequest {
  const codes = [...(option?.priceTagCodes ?? []), ...namedTagCodes];
  return { sku, uom, attributes, parameters, offering, quantity: '1', priceTags: codes.map((code) => ({ code })) };
}

/** What a subscription's product would be priced from if it were sold on a date, by itself. Otherwise, why it cannot be. */
export function quoteAgain(
  contract: Omit<ContractState, 'subscriptions'>,
  subscription: Subscription,
  startDate: IsoDate,
  catalog: Catalog,
  circumstances: Circumstances,
): PriceBasis | Notice<PricingErrorCode> {
  const alone = { soldIndependently: true, options: [], relationships: [] };
  const products = catalog.products
    .filter(({ sku }) => sku === subscription.sku)
    .map((sold) => ({ ...sold, ...alone }));
  const asked = requestFor(subscription);
  const known = new Set(catalog.priceTags?.map(({ code }) => code));
  const declared = new Set(products[0]?.parameters?.map(({ name }) => name));
  const line = {
    ...asked,
    startDate,
    term: '12',
    priceTags: asked.priceTags?.filter(({ code }) => known.has(code ?? '')),
    parameters: Object.fromEntries(Object.entries(subscription.parameters).filter(([name]) => declared.has(name))),
  };
  // The header keeps the contract's dates, which a formula may read.
  const { currency, endDate, defaults } = contract;
  const { name, customFields, billingPeriod } = defaults;
  const request = {
    currency,
    name,
    customFields,
    billingPeriod,
    startDate: contract.startDate,
    endDate,
    lines: [line],
  };
  const { quote, errors } = priceQuote(request, { ...catalog, products }, circumstances);
  const unpriced = {
    code: 'PRICEBOOK_ENTRY_MISMATCH',
    message: `${subscription.sku} has no price.`,
    field: [],
  } as const;
  return quote?.lines[0]?.basis ?? errors[0] ?? unpriced;
}
