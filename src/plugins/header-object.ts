import { groupBy } from '../db/collections.js';
import {
  formatDecimal,
  ratio,
  stretchOn,
  unitPricesOf,
  type Amended,
  type Customer,
  type FieldValues,
  type PricingMethod,
  type Stretch,
  type Subscription,
} from '../pricing/index.js';
import { firstPaid, type ChangeRequest } from './change-requests.js';
import type { PluginTrigger } from './plugin.js';
import { showTag } from './tags.js';
import { wordFor } from './vocabulary.js';

/** What plugins are run on. */
export interface Subject {
  amended: Amended;
  header: { name?: string | null; customFields: FieldValues };
  customer: Customer | null;
}

/** What a plugin reads, as JSON, and the subscription behind each of its items. */
export interface Shown {
  json: string;
  items: ReadonlyMap<string, Subscription>;
}

const PRICE_MODELS: Partial<Record<PricingMethod, string>> = { UNIT: 'PerUnit', BLOCK: 'FlatFee' };

export const newStretchesOf = ({ segments }: Subscription): Stretch[] => segments.filter(({ isNew }) => isNew);

/** The stretch whose quantity, prices and tags an item shows. */
export function leadOf(subscription: Subscription, date: string): Stretch | undefined {
  return firstPaid(subscription, newStretchesOf(subscription)) ?? stretchOn(subscription, date);
}

/**
 * Builds `$$headerObject`. An item's ID is its place in the contract, and nothing here is made up on the way, so a
 * transaction that starts over shows its plugins the same text.
 */
export function showHeader(
  { amended, header, customer }: Subject,
  requests: ReadonlyMap<string, readonly ChangeRequest[]>,
  trigger: PluginTrigger,
): Shown {
  const { after, effectiveDate } = amended;
  const { currency, subscriptions } = after;
  const ids = new Map(subscriptions.map((subscription, i) => [subscription, String(i + 1)]));
  const children = groupBy(subscriptions, ({ parentId }) => parentId);
  const childrenOf = (id: string | null): readonly Subscription[] => children.get(id) ?? [];
  const isTouched = ({ id }: Subscription): boolean => requests.has(id) || childrenOf(id).some(isTouched);
  const items = new Map<string, Subscription>();

  function pricesOf(subscription: Subscription, stretch?: Stretch): object {
    const { list = 0, net = 0 } = stretch ? unitPricesOf(subscription, stretch, currency) : {};
    return { quantity: Number(stretch?.quantity ?? 0), listPrice: Number(list), netSalesPrice: Number(net) };
  }

  function itemOf(subscription: Subscription, ofBundle: readonly ChangeRequest[]): object {
    const { sku, name, method, priceModel, product, startDate, endDate, uom } = subscription;
    const id = ids.get(subscription) ?? '';
    items.set(id, subscription);
    const lead = leadOf(subscription, effectiveDate);
    const changeRequests = requests.get(subscription.id) ?? ofBundle;
    return {
      id,
      product: {
        sku,
        name,
        priceModel: method && (PRICE_MODELS[method] ?? wordFor(method)),
        chargeType: wordFor(priceModel),
        customFields: product.customFields ?? {},
      },
      uom,
      startDate,
      endDate,
      ...pricesOf(subscription, lead),
      priceTags: lead?.basis?.tags.map(showTag) ?? [],
      changeRequests,
      ...(trigger === 'AFTER_CALCULATION' && {
        changeItems: newStretchesOf(subscription).map((stretch) => ({
          changeType: (changeRequests.findLast((each) => each.startDate <= stretch.startDate) ?? changeRequests[0])
            ?.changeType,
          ...pricesOf(subscription, stretch),
          ...figuresOf(stretch),
        })),
      }),
      childrenLineItems: childrenOf(subscription.id).map((child) => itemOf(child, changeRequests)),
    };
  }

  // A bundle that is here only for a change to one of its children.
  const reconfigured = [{ changeType: 'Reconfigure', startDate: effectiveDate }];
  const json = JSON.stringify({
    name: header.name ?? null,
    currency,
    effectiveDate,
    customFields: header.customFields,
    account: customer && {
      name: customer.name ?? null,
      externalId: customer.externalId ?? null,
      country: customer.country ?? null,
      region: customer.region ?? null,
      customFields: customer.customFields ?? {},
    },
    lineItems: childrenOf(null)
      .filter(isTouched)
      .map((subscription) => itemOf(subscription, reconfigured)),
  });
  return { json, items };
}

function figuresOf(stretch: Stretch): object {
  const [numerator, denominator] = stretch.basis?.pluginDiscount?.rate ?? stretch.basis?.discountRate ?? ['0', '1'];
  return {
    startDate: stretch.startDate,
    endDate: stretch.endDate,
    months: stretch.months === null ? null : Number(stretch.months),
    listTotalPrice: Number(stretch.listTotalPrice),
    systemDiscountAmount: Number(stretch.systemDiscountAmount),
    subtotal: Number(stretch.subtotal),
    discountPercentage: Number(formatDecimal(ratio(BigInt(numerator) * 100n, BigInt(denominator)))),
    discountAmount: Number(stretch.discountAmount),
    totalPrice: Number(stretch.totalPrice),
  };
}
