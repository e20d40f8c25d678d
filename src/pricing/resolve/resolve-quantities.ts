import type { BundleOption, Unit } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import type { IsoDate } from '../model/values.js';
import { exact, isWhole, isZero, powerOfTen, unscale, type Exact } from '../numbers/exact.js';
import { MAX_WHOLE_DIGITS } from '../numbers/read-decimal.js';
import { MAX_DECIMALS, roundScaled } from '../numbers/rounding.js';
import type { Report } from '../report.js';
import { anyUnreadable, fieldOf } from '../request/asked.js';
import type { Item, QuantityStep, Schedule } from './resolved.js';

/** The quantity that a line starts with, before any bundle multiplies it. */
function startingQuantity({ asked, product, option }: Item, report: Report): Exact {
  if (asked.quantity !== null) return asked.quantity;
  const usual = (option ?? product).defaultQuantity ?? '1';
  if (option === null) {
    const message = `${product.sku} has no quantity, so ${usual} was used.`;
    report.warn('DEFAULT_VALUE_APPLIED', fieldOf(asked, 'quantity'), message);
  }
  return exact(usual);
}

/** Holds every quantity that the request gives a child against its option, before the bundle multiplies it. */
export function checkOptionQuantities({ asked, price, option }: Item, report: Report): void {
  if (option === null) return;
  const check = (given: Exact, field: Path) => {
    const fault = optionFault(option.linkToBundleQuantity ? given : roundQuantity(given, price?.unit), option);
    if (fault !== null) report.error('PRODUCT_QUANTITY_INVALID', field, `The quantity of ${option.sku} ${fault}.`);
  };
  if (asked.quantity !== null) check(asked.quantity, fieldOf(asked, 'quantity'));
  for (const step of asked.ramp) check(step.quantity, [...step.path, 'quantity']);
}

/** What is wrong with a child's quantity, as the end of a sentence. */
export function optionFault(quantity: Exact, option: BundleOption): string | null {
  const { minQuantity: min, maxQuantity: max } = option;
  const usual = option.defaultQuantity ?? '1';
  if (option.quantityEditable === false && !quantity.equals(exact(usual))) return `is fixed at ${usual}. Leave it out`;
  if (min != null && quantity.lt(exact(min))) return `must be at least ${min} in this bundle`;
  if (max != null && quantity.gt(exact(max))) return `must be at most ${max} in this bundle`;
  return null;
}

/** The line's quantity from its start and from each date on which it changes, rounded by its unit. */
export function resolveQuantities(
  item: Item,
  schedule: Schedule,
  bundleQuantities: readonly QuantityStep[] | null,
  report: Report,
): QuantityStep[] | null {
  const { asked, price, product, option } = item;
  const { startDate } = schedule.period;
  if (!checkRamp(item, schedule, report) || anyUnreadable(asked.terms, ['quantity'])) return null;

  let steps: QuantityStep[] = [
    { startDate, quantity: startingQuantity(item, report), field: fieldOf(asked, 'quantity') },
    ...asked.ramp.map((step) => ({ ...step, field: [...step.path, 'quantity'] })),
  ];
  if (option?.linkToBundleQuantity) {
    if (bundleQuantities === null) return null;
    steps = link(steps, bundleQuantities, startDate, schedule.timeline?.pricedUntil ?? startDate);
  }

  const rounded = steps.map((step) => ({ ...step, quantity: roundQuantity(step.quantity, price?.unit) }));
  const faulty = rounded.filter(({ quantity }) => isZero(quantity) || isTooLarge(quantity));
  for (const { quantity, field } of faulty) {
    const fault = isZero(quantity) ? 'rounds to 0. Raise it' : `comes to over ${MAX_WHOLE_DIGITS} digits. Lower it`;
    report.error('PRODUCT_QUANTITY_INVALID', field, `The quantity of ${product.sku} ${fault}.`);
  }
  return faulty.length === 0 ? rounded : null;
}

export function isTooLarge(quantity: Exact): boolean {
  return quantity.n >= powerOfTen(MAX_WHOLE_DIGITS) * quantity.d;
}

function checkRamp({ asked, product }: Item, { period, timeline }: Schedule, report: Report): boolean {
  if (asked.ramp.length === 0) return true;
  if (timeline === null) {
    report.error('INVALID_INPUT', fieldOf(asked, 'ramp'), `${product.sku} is charged once. Leave out ramp.`);
    return false;
  }
  const end = timeline.evergreen ? 'the end of the one billing period quoted' : "the line's end";
  let previous = period.startDate;
  let valid = true;
  for (const step of asked.ramp) {
    if (step.startDate > previous && step.startDate < timeline.pricedUntil) {
      previous = step.startDate;
      continue;
    }
    const message = `This step must start after ${previous} and before ${end}, ${timeline.pricedUntil}.`;
    report.error('INVALID_INPUT', [...step.path, 'startDate'], message);
    valid = false;
  }
  return valid;
}

/** A linked child's quantity is its own times its bundle's, so it changes whenever either does. */
function link(own: QuantityStep[], bundle: readonly QuantityStep[], start: IsoDate, end: IsoDate): QuantityStep[] {
  const followed = bundle.slice(1).filter(({ startDate }) => startDate > start && startDate < end);
  const dates = [...new Set([...own, ...followed].map((step) => step.startDate))].sort();
  return dates.map((startDate) => {
    const { quantity, field } = stepOn(own, startDate);
    return { startDate, quantity: quantity.mul(stepOn(bundle, startDate).quantity), perBundle: quantity, field };
  });
}

/** The step in force on a date. The first also stands for the days before it. */
export function stepOn(steps: readonly QuantityStep[], date: IsoDate): QuantityStep {
  return steps.reduce((current, step) => (step.startDate <= date ? step : current));
}

/** Without a unit, which only a bundled option can lack, a quantity keeps every decimal that can be printed. */
export function roundQuantity(quantity: Exact, unit: Unit | undefined): Exact {
  if (isWhole(quantity)) return quantity;
  const places = unit ? (unit.decimalScale ?? 0) : MAX_DECIMALS;
  const mode = unit ? (unit.roundingMode ?? 'UP') : 'NEAREST';
  if (mode === 'NEAREST') return unscale(roundScaled(quantity, places), places);
  return mode === 'UP' ? quantity.ceil(places) : quantity.floor(places);
}
