import type { AdjustPriceChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { DiscountSource } from '../../model/priced.js';
import { HUNDRED, isPositive, isZero, ONE, type Exact } from '../../numbers/exact.js';
import { fromFraction, toFraction } from '../../numbers/fraction.js';
import { NOT_NEGATIVE, PERCENTAGE } from '../../numbers/ranges.js';
import { sliceFor, work, type Plan } from '../price-stretch.js';
import { ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';

/** Sets the discretionary discount from a date on. A percentage reaches the children that have none of their own. */
export function adjustPrice(step: Step, change: AdjustPriceChange): void {
  const { contract, date, fields } = step;
  if (fields.has('discountPercent') === fields.has('netUnitPrice'))
    throw new ChangeRefused('INVALID_INPUT', ['discountPercent'], 'Give either a discountPercent or a netUnitPrice.');
  const percent = fields.decimal('discountPercent', PERCENTAGE);
  const each = fields.decimal('netUnitPrice', NOT_NEGATIVE);
  const named = contract.get(change.subscriptionId);
  if (each) {
    if (change.wholeOffering)
      throw new ChangeRefused('INVALID_INPUT', ['wholeOffering'], 'A netUnitPrice is for one line.');
    contract.changeable([named], date);
    setRate(step, named, 'OVERRIDE', (plan) => rateFor(step, named, plan, each));
  } else if (percent) {
    contract.changeable(contract.groupOf(change), date);
    const handDown = (subscription: Subscription, source: DiscountSource): void => {
      if (contract.obstacleTo(subscription, date) === null)
        setRate(step, subscription, source, () => percent.div(HUNDRED));
      for (const child of contract.childrenOf(subscription)) if (inherits(child)) handDown(child, 'BUNDLE');
    };
    for (const top of change.wholeOffering ? contract.offeringOf(named) : [named]) handDown(top, 'LINE');
  }
}

/** A percent-of-total line has its targets' discounts in it already. */
function inherits({ discountSource, segments }: Subscription): boolean {
  return discountSource !== 'LINE' && discountSource !== 'OVERRIDE' && !segments.some(({ basis }) => basis?.share);
}

function setRate(
  { contract, date, fields }: Step,
  subscription: Subscription,
  discountSource: DiscountSource,
  rateOf: (plan: Plan) => Exact,
): void {
  const { sku, product } = subscription;
  contract.replan(subscription, date, (given) => {
    if (!given.basis) return null;
    // An agreed price takes the place of one that a plugin set earlier.
    const { pluginDiscount, ...kept } = given.basis;
    const basis = { ...kept, revisions: kept.revisions?.filter((revision) => 'upliftPercent' in revision) };
    const rate = rateOf({ ...given, basis });
    if (isPositive(rate) && product.discountable === false) {
      fields.report.warn('PRODUCT_NOT_DISCOUNTABLE', fields.path, `${sku} cannot be discounted, so it was skipped.`);
      return null;
    }
    if (!pluginDiscount && rate.equals(fromFraction(basis.discountRate))) return null;
    return { ...given, basis: { ...basis, discountRate: toFraction(rate) } };
  });
  const changed = contract.get(subscription.id);
  if (changed !== subscription) contract.put({ ...changed, discountSource });
}

function rateFor({ contract }: Step, subscription: Subscription, plan: Plan, each: Exact): Exact {
  const slice = { ...sliceFor(subscription, plan), inTrial: false };
  const { exactSubtotal } = work(subscription, plan, slice, contract.currency);
  if (!isZero(exactSubtotal)) return ONE.sub(each.mul(slice.quantity).mul(slice.periods).div(exactSubtotal));
  const message = `${subscription.sku} has no price in the contract to replace. Give a discountPercent.`;
  throw new ChangeRefused('BUSINESS_LOGIC_ERROR', ['netUnitPrice'], message);
}
