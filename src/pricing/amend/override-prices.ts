import { readMoney } from '../billing/charge.js';
import { earlier } from '../calendar/dates.js';
import type { Amended, InputOverride, ResultOverride } from '../model/changes.js';
import type { Stretch, Subscription } from '../model/contract.js';
import type { PriceBasis } from '../model/priced.js';
import { formatMoney } from '../money/money.js';
import { exact, HUNDRED, isZero, ONE, ZERO, type Exact } from '../numbers/exact.js';
import { toFraction } from '../numbers/fraction.js';
import { Amending } from './amending.js';
import { followShares } from './follow-shares.js';
import { pricePlan, priceStretch, sliceFor } from './price-stretch.js';
import { ChangeRefused } from './refusal.js';
import { unitPricesOf } from './unit-prices.js';

/** The amendment with its new stretches priced from other inputs, or why they cannot be. Percent-of-total lines follow. */
export function overrideInputs(amended: Amended, overrides: readonly InputOverride[]): Amended | string {
  return overriding(amended, (contract) => {
    const { currency, all: previous } = contract;
    const starts: string[] = [];
    for (const override of overrides) {
      const subscription = contract.get(override.subscriptionId);
      const startsBefore = starts.length;
      const segments = subscription.segments.flatMap((old) => {
        if (!old.isNew || !old.basis || !changesAnything(old.basis, override)) return [old];
        starts.push(old.startDate);
        const plan = { ...old, basis: withInputs(subscription, old, old.basis, override) };
        return pricePlan(subscription, plan, currency).map((priced) =>
          explained(subscription, partOf(subscription, old, priced, currency), priced, override.by, currency),
        );
      });
      if (starts.length === startsBefore) continue;
      contract.put({ ...subscription, segments, listUnitPrice: override.listPrice ?? subscription.listUnitPrice });
    }
    // A new quote has no past to keep, and spreads a share evenly over its line.
    const isQuote = amended.before.subscriptions.length === 0;
    if (starts.length > 0) followShares(contract, previous, isQuote ? amended.effectiveDate : starts.reduce(earlier));
  });
}

/** The amendment with other results for some of its new stretches, or why it cannot have them. */
export function overrideResults(amended: Amended, overrides: readonly ResultOverride[]): Amended | string {
  return overriding(amended, (contract) => {
    const { currency } = contract;
    for (const override of overrides) {
      const subscription = contract.get(override.subscriptionId);
      const given = subscription.segments.filter(({ isNew }) => isNew)[override.index];
      if (!given?.basis) continue;
      const old = partOf(subscription, given, given, currency);
      const basis = withResult(subscription, old, given.basis, override);
      if (basis === given.basis) continue;
      const priced = priceStretch(subscription, { ...old, basis }, currency);
      const result = explained(subscription, old, priced, override.by, currency);
      contract.put({
        ...subscription,
        segments: subscription.segments.map((each) => (each === given ? result : each)),
      });
    }
  });
}

function overriding(amended: Amended, override: (contract: Amending) => void): Amended | string {
  const contract = new Amending(amended.before, amended.after);
  try {
    override(contract);
  } catch (error) {
    if (error instanceof ChangeRefused) return error.message;
    throw error;
  }
  return { ...amended, after: contract.contract };
}

function changesAnything(basis: PriceBasis, { netUnitPrice, listPrice, tags = basis.tags }: InputOverride): boolean {
  const hasSameTags = tags.length === basis.tags.length && tags.every(({ id }, i) => id === basis.tags[i]?.id);
  return netUnitPrice !== undefined || listPrice !== undefined || !hasSameTags;
}

/** A list price is one price for every unit, in place of tiers, a formula or a percentage of other lines. */
function withInputs(
  { charge }: Subscription,
  { endDate }: Stretch,
  basis: PriceBasis,
  { by, netUnitPrice, listPrice, tags = basis.tags }: InputOverride,
): PriceBasis {
  const { id, unit, currency, priceBookCode, attributes } = basis.price;
  const changed = { ...basis, tags };
  if (listPrice !== undefined) {
    changed.price = { id, unit, currency, priceBookCode, attributes, listPrice };
    delete changed.share;
  }
  const goesByTime = tags.some((tag) => tag.basis === 'TERM' && tag.mode !== 'VOLUME');
  if (goesByTime && charge === 'RECURRING' && endDate === null && !changed.share) changed.floats = true;
  return netUnitPrice === undefined ? changed : withNet(changed, by, exact(netUnitPrice));
}

/** A net price is final, so no discount comes off it. Uplifts stay, for when an agreed price replaces it. */
function withNet(basis: PriceBasis, by: string, each: Exact): PriceBasis {
  const uplifts = basis.revisions?.filter((revision) => 'upliftPercent' in revision) ?? [];
  return {
    ...basis,
    revisions: [...uplifts, { by, netUnitPrice: toFraction(each) }],
    pluginDiscount: { by, rate: toFraction(ZERO) },
  };
}

function withResult(
  subscription: Subscription,
  stretch: Stretch,
  basis: PriceBasis,
  override: ResultOverride,
): PriceBasis {
  const { by, netUnitPrice, discountPercent, discountAmount, totalPrice } = override;
  const withRate = (rate: Exact): PriceBasis => ({ ...basis, pluginDiscount: { by, rate: toFraction(rate) } });
  if (netUnitPrice !== undefined) return withNet(basis, by, exact(netUnitPrice));
  if (discountPercent !== undefined) return withRate(exact(discountPercent).div(HUNDRED));
  const { quantity, periods, inTrial } = sliceFor(subscription, stretch);
  if (subscription.charge === 'USAGE' || inTrial) return basis;

  const subtotal = exact(stretch.subtotal);
  const total =
    discountAmount === undefined ? exact(totalPrice ?? stretch.totalPrice) : subtotal.sub(exact(discountAmount));
  if (total.lt(ZERO))
    throw new ChangeRefused(
      'BUSINESS_LOGIC_ERROR',
      [],
      `The discount on ${subscription.sku} is more than its subtotal of ${stretch.subtotal}.`,
    );
  // A cap that is not reached leaves the line as it was agreed.
  if (total.equals(exact(stretch.totalPrice))) return basis;
  if (!isZero(subtotal)) return withRate(ONE.sub(total.div(subtotal)));
  return withNet(basis, by, total.div(quantity.mul(periods)));
}

/** What the old price comes to over a span. A later change may have cut the stretch, or a new ramp may split it. */
function partOf(subscription: Subscription, old: Stretch, { startDate, endDate }: Stretch, currency: string): Stretch {
  const isWhole = startDate === old.startDate && endDate === old.endDate && old.totalPrice === old.pricedAs.totalPrice;
  return isWhole ? old : priceStretch(subscription, { ...old, startDate, endDate }, currency);
}

/** Keeps the rows that led to the old price, and adds one for the difference. Usage has no total, so its row is 0. */
function explained(subscription: Subscription, old: Stretch, priced: Stretch, by: string, currency: string): Stretch {
  const difference = readMoney(priced.totalPrice, currency) - readMoney(old.totalPrice, currency);
  const isUsage = subscription.charge === 'USAGE';
  const kept = { ...priced, steps: old.steps, agreed: agreedOn(old) };
  if (difference === 0n && !isUsage) return kept;
  const result = isUsage ? `${unitPricesOf(subscription, priced, currency).net} each` : priced.totalPrice;
  const description = `Plugin ${by}: makes it ${result}`;
  const row = { stage: 'PLUGIN', description, rule: null, quantity: null, unitPrice: null } as const;
  return { ...kept, steps: [...old.steps, { ...row, amount: formatMoney(difference, currency) }] };
}

/** A new stretch's figures with the discount that a person gave, and without what plugins took off. */
export function agreedOn(stretch: Stretch): NonNullable<Stretch['agreed']> {
  const { agreed, basis, listTotalPrice, subtotal, totalPrice } = stretch;
  return agreed ?? { listTotalPrice, subtotal, totalPrice: basis?.pluginDiscount ? subtotal : totalPrice };
}
