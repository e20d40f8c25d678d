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

/** The amendment with its new stretches priced from other inputs, or why they cannot be. Percent-of-total lines follow. */
export function overrideInputs(amended: Amended, overrides: readonly InputOverride[]): Amended | string {
  return overriding(amended, (contract) => {
    for (const override of overrides) {
      const previous = contract.all;
      const subscription = contract.get(override.subscriptionId);
      const fresh = subscription.segments.filter(({ isNew, basis }) => isNew && basis);
      if (fresh.length === 0) continue;
      const segments = subscription.segments.flatMap((stretch) => {
        if (!stretch.isNew || !stretch.basis) return [stretch];
        const priced = pricePlan(
          subscription,
          { ...stretch, basis: withInputs(stretch.basis, override) },
          contract.currency,
        );
        const [sole] = priced;
        return sole && priced.length === 1 ? [explained(stretch, sole, override.by, contract.currency)] : priced;
      });
      contract.put({ ...subscription, segments });
      followShares(contract, previous, fresh.map(({ startDate }) => startDate).reduce(earlier));
    }
  });
}

/** The amendment with other results for some of its new stretches, or why it cannot have them. */
export function overrideResults(amended: Amended, overrides: readonly ResultOverride[]): Amended | string {
  return overriding(amended, (contract) => {
    for (const override of overrides) {
      const subscription = contract.get(override.subscriptionId);
      const old = subscription.segments.filter(({ isNew }) => isNew)[override.index];
      if (!old?.basis) continue;
      const basis = withResult(subscription, old, old.basis, override);
      const priced = explained(
        old,
        priceStretch(subscription, { ...old, basis }, contract.currency),
        override.by,
        contract.currency,
      );
      contract.put({ ...subscription, segments: subscription.segments.map((each) => (each === old ? priced : each)) });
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

function withInputs(basis: PriceBasis, { by, netUnitPrice, listPrice, tags = basis.tags }: InputOverride): PriceBasis {
  const { id, unit, currency, priceBookCode, attributes } = basis.price;
  const listed =
    listPrice === undefined
      ? {}
      : { price: { id, unit, currency, priceBookCode, attributes, listPrice }, share: undefined };
  const changed = { ...basis, ...listed, tags };
  return netUnitPrice === undefined ? changed : withNet(changed, by, exact(netUnitPrice));
}

/** A net price is final, so no discount comes off it. */
function withNet(basis: PriceBasis, by: string, each: Exact): PriceBasis {
  return {
    ...basis,
    revisions: [{ by, netUnitPrice: toFraction(each) }],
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
  if (subscription.charge === 'USAGE') return basis;

  const subtotal = exact(stretch.subtotal);
  const total =
    discountAmount === undefined ? exact(totalPrice ?? stretch.totalPrice) : subtotal.sub(exact(discountAmount));
  if (total.lt(ZERO))
    throw new ChangeRefused(
      'BUSINESS_LOGIC_ERROR',
      [],
      `The discount on ${subscription.sku} is more than its subtotal of ${stretch.subtotal}.`,
    );
  if (!isZero(subtotal)) return withRate(ONE.sub(total.div(subtotal)));
  const { quantity, periods } = sliceFor(subscription, stretch);
  return withNet(basis, by, total.div(quantity.mul(periods)));
}

/** Keeps the rows that led to the old price, and adds one for the difference. */
function explained(old: Stretch, priced: Stretch, by: string, currency: string): Stretch {
  const difference = readMoney(priced.totalPrice, currency) - readMoney(old.pricedAs.totalPrice, currency);
  if (difference === 0n) return { ...priced, steps: old.steps };
  const description = `Plugin ${by}: makes it ${priced.totalPrice}`;
  const row = { stage: 'PLUGIN', description, rule: null, quantity: null, unitPrice: null } as const;
  return { ...priced, steps: [...old.steps, { ...row, amount: formatMoney(difference, currency) }] };
}
