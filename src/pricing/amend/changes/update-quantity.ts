import { stretchOn } from '../../billing/stretch-on.js';
import type { UpdateQuantityChange } from '../../model/changes.js';
import type { Subscription } from '../../model/contract.js';
import type { Path } from '../../model/notices.js';
import type { IsoDate } from '../../model/values.js';
import { exact, isNegative, isPositive, type Exact } from '../../numbers/exact.js';
import { ANY, NOT_NEGATIVE, POSITIVE } from '../../numbers/ranges.js';
import { formatDecimal } from '../../numbers/rounding.js';
import { isTooLarge, optionFault, roundQuantity } from '../../resolve/resolve-quantities.js';
import type { Amending } from '../amending.js';
import type { Plan } from '../price-stretch.js';
import { blocked, ChangeRefused } from '../refusal.js';
import type { Step } from '../step.js';

/** A new total, or a delta on each later segment. A usage line's quantity is its allowance. */
export function updateQuantity({ contract, date, fields }: Step, change: UpdateQuantityChange): void {
  const subscription = contract.get(change.subscriptionId);
  contract.changeable([subscription], date);
  if (fields.has('quantity') === fields.has('delta'))
    throw new ChangeRefused('INVALID_INPUT', ['quantity'], 'Give either a quantity or a delta.');
  const range = subscription.charge === 'USAGE' ? NOT_NEGATIVE : POSITIVE;
  const total = fields.decimal('quantity', range, 'PRODUCT_QUANTITY_INVALID');
  const delta = fields.decimal('delta', ANY, 'PRODUCT_QUANTITY_INVALID');
  const only = segmentOf(subscription, fields.date('segmentStartDate'), date);
  if (fields.report.failed) return;

  const next = (current: Exact): Exact => total ?? current.add(delta ?? 0);
  const applies = ({ startDate }: Plan): boolean => only === null || stretchOn(subscription, startDate) === only;
  requantify(contract, subscription, date, [total ? 'quantity' : 'delta'], (current, plan) =>
    applies(plan) ? next(current) : current,
  );
}

function segmentOf({ sku, segments }: Subscription, startDate: IsoDate | null, date: IsoDate): Plan | null {
  if (startDate === null) return null;
  const field = ['segmentStartDate'];
  const segment = segments.find((each) => each.startDate === startDate);
  if (!segment) throw new ChangeRefused('INVALID_INPUT', field, `${sku} has no segment that starts on ${startDate}.`);
  if (segment.endDate !== null && segment.endDate <= date)
    throw blocked(`This segment ends on ${segment.endDate}, so nothing of it lies after ${date}.`, field);
  return segment;
}

/** `next` gets the quantity as a quote would give it: for a linked child, that for each unit of its bundle. */
export function requantify(
  contract: Amending,
  subscription: Subscription,
  date: IsoDate,
  field: Path,
  next: (current: Exact, plan: Plan) => Exact,
): void {
  const { sku, option, charge, parentId } = subscription;
  const refuse = (fault: string): ChangeRefused =>
    new ChangeRefused('PRODUCT_QUANTITY_INVALID', field, `The quantity of ${sku} ${fault}.`);
  const bundle = option?.linkToBundleQuantity && parentId !== null && charge !== 'ONCE' ? contract.get(parentId) : null;

  const replan = (plan: Plan): Plan | null => {
    const unit = plan.basis?.price.unit;
    if (charge === 'USAGE') {
      const allowance = next(exact(plan.includedQuantity ?? '0'), plan);
      if (isNegative(allowance)) throw refuse('that is included would fall below 0');
      return allowance.equals(exact(plan.includedQuantity ?? '0'))
        ? null
        : { ...plan, includedQuantity: formatDecimal(allowance) };
    }
    const current = exact(plan.perBundle ?? plan.quantity);
    const asked = next(current, plan);
    const own = bundle ? asked : roundQuantity(asked, unit);
    if (!isPositive(own)) throw refuse(`would be ${formatDecimal(own)} from ${plan.startDate}. To end it, cancel it`);
    const fault = option && !own.equals(current) ? optionFault(own, option) : null;
    if (fault !== null) throw refuse(fault);
    const quantity = bundle
      ? roundQuantity(own.mul(exact(stretchOn(bundle, plan.startDate)?.quantity ?? '1')), unit)
      : own;
    if (!isPositive(quantity) || isTooLarge(quantity)) throw refuse('would be 0, or too large');
    if (quantity.equals(exact(plan.quantity)) && own.equals(current)) return null;
    return { ...plan, quantity: formatDecimal(quantity), perBundle: bundle ? formatDecimal(own) : undefined };
  };
  contract.replan(
    subscription,
    date,
    replan,
    bundle?.segments.map(({ startDate }) => startDate),
  );

  for (const child of contract.childrenOf(subscription)) {
    if (child.option?.linkToBundleQuantity && child.charge === 'RECURRING')
      requantify(contract, child, date, field, (current) => current);
  }
}
