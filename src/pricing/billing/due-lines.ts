import { addDays, later } from '../calendar/dates.js';
import type { Billable, BilledCharge, Charge, DueLine } from '../model/billing.js';
import type { LineTax } from '../model/priced.js';
import type { IsoDate } from '../model/values.js';
import { formatMoney, type Money } from '../money/money.js';
import { taxOn } from '../tax/tax.js';
import { readMoney } from './charge.js';
import { fixedCharges } from './fixed-charges.js';
import { nextPeriodEnd } from './periods.js';
import { scheduleCharges, type BillableContract } from './schedule.js';

/** How far the billing of a contract has come. */
export interface BillingState {
  /** Oldest first. */
  billed: readonly BilledCharge[];
  /** The latest target date of any run. Usage that turns up for a period before it is late. */
  billedThrough: IsoDate | null;
}

/** The rate for a subscription's new charges. A correction keeps the rate of what it corrects. */
export type TaxOf = (subscriptionId: string) => LineTax | null;

interface Sums {
  last: BilledCharge;
  amount: Money;
  taxAmount: Money;
  faceValue: Money;
}

/** What is due by a date and not billed yet. Billing these lines and asking again gives nothing. */
export function dueLines(
  contract: BillableContract,
  state: BillingState,
  targetDate: IsoDate,
  taxOf: TaxOf,
): DueLine[] {
  const { currency } = contract;
  const subscriptions = new Map(contract.subscriptions.map((subscription) => [subscription.id, subscription]));
  const billed = sumsOf(state.billed, currency);
  // A period that is billed must be worked out again, even if it lies beyond this target.
  const through = [...billed.values()].map(({ last }) => last.startDate).reduce(later, targetDate);
  const charges = scheduleCharges(contract, through);
  const keys = new Set(charges.map(({ key }) => key));
  const everBilled = new Set(state.billed.map(({ key }) => key));
  const dropped = [...billed.values()].filter(({ last }) => !keys.has(last.key)).map(({ last }) => noLongerDue(last));

  return [...charges, ...dropped].flatMap((charge) => {
    const subscription = subscriptions.get(charge.subscriptionId);
    const last = billed.get(charge.key);
    const steps = last && subscription ? earlierCorrections(subscription, last, targetDate, currency) : [];
    const before = steps.reduce<Sums | undefined>((sums, step) => plus(sums, step, currency), last);
    const line = difference(charge, before, before ? before.last.tax : taxOf(charge.subscriptionId), currency);
    // Usage from a cancelled invoice is not late. It goes back to its own date, with the rest of that invoice.
    const billingDate =
      before === undefined && everBilled.has(charge.key)
        ? charge.billingDate
        : line && dateOf(charge, before?.last, subscription, state, targetDate);
    if (billingDate === null || line === null || billingDate > targetDate) return steps;
    return [...steps, { ...line, billingDate, changedOn: subscription?.changedOn ?? undefined }];
  });
}

/** Where a line was changed again before a run got to it, each change still corrects a billed period on its own date. */
function earlierCorrections(subscription: Billable, billed: Sums, targetDate: IsoDate, currency: string): DueLine[] {
  const { last } = billed;
  if (last.kind !== 'RECURRING') return [];
  let sums = billed;
  return (subscription.superseded ?? []).flatMap((shape) => {
    const { changedOn } = shape;
    if (changedOn <= (last.changedOn ?? '') || changedOn > targetDate || changedOn >= (last.endDate ?? '')) return [];
    const charges = fixedCharges({ ...subscription, ...shape }, last.startDate, currency);
    const line = difference(charges.find(({ key }) => key === last.key) ?? noLongerDue(last), sums, last.tax, currency);
    if (line === null) return [];
    sums = plus(sums, line, currency);
    return [{ ...line, billingDate: changedOn, changedOn }];
  });
}

function plus(sums: Sums | undefined, last: BilledCharge, currency: string): Sums {
  const sum = (field: Exclude<keyof Sums, 'last'>): Money =>
    (sums?.[field] ?? 0n) + readMoney(last[field] ?? '0', currency);
  return { last, amount: sum('amount'), taxAmount: sum('taxAmount'), faceValue: sum('faceValue') };
}

/** A charge whose invoice was cancelled sums to nothing, and counts as never billed. */
function sumsOf(billed: readonly BilledCharge[], currency: string): Map<string, Sums> {
  const sums = new Map<string, Sums>();
  for (const last of billed) sums.set(last.key, plus(sums.get(last.key), last, currency));
  return new Map([...sums].filter(([, { amount, faceValue }]) => amount !== 0n || faceValue !== 0n));
}

function noLongerDue({ key, subscriptionId, kind, startDate, endDate, quantity }: BilledCharge): Charge {
  return {
    key,
    subscriptionId,
    kind,
    startDate,
    endDate,
    quantity,
    billingDate: startDate,
    amount: '0',
    explanation: [],
  };
}

function difference(charge: Charge, before: Sums | undefined, tax: LineTax | null, currency: string): DueLine | null {
  const print = (money: Money): string => formatMoney(money, currency);
  const due = readMoney(charge.amount, currency);
  const amount = due - (before?.amount ?? 0n);
  const faceValue = readMoney(charge.faceValue ?? '0', currency) - (before?.faceValue ?? 0n);
  if (amount === 0n && faceValue === 0n) return null;

  const taxAmount = taxOn(due, tax).amount - (before?.taxAmount ?? 0n);
  return {
    ...charge,
    amount: print(amount),
    faceValue: faceValue === 0n ? undefined : print(faceValue),
    tax,
    taxAmount: print(taxAmount),
    totalAmount: print(tax?.mode === 'INCLUSIVE' ? amount : amount + taxAmount),
    isCorrection: before !== undefined,
    explanation: before
      ? [...charge.explanation, { description: 'Billed before', amount: print(-before.amount) }]
      : charge.explanation,
  };
}

function dateOf(
  charge: Charge,
  last: BilledCharge | undefined,
  subscription: Billable | undefined,
  state: BillingState,
  targetDate: IsoDate,
): IsoDate {
  const { billedThrough } = state;
  const changedOn = subscription?.changedOn ?? null;
  if (charge.kind === 'ONE_TIME' || charge.kind === 'RECURRING') {
    if (changedOn === null) return charge.billingDate;
    // A period that was free when a run passed it has no billed line, yet a change within it is a correction too.
    const wasPassed =
      charge.billingDate <= (billedThrough ?? '') &&
      charge.billingDate < changedOn &&
      changedOn < (charge.endDate ?? '');
    return last || wasPassed ? changedOn : charge.billingDate;
  }
  // The line has been changed since this period was billed, so the difference is not late usage.
  if (last && changedOn !== null && changedOn !== last.changedOn && changedOn < (last.endDate ?? '')) return changedOn;
  if (billedThrough === null || charge.billingDate > billedThrough) return charge.billingDate;
  // Late usage waits for the next billing date. After the last one, it goes with the next run that reaches further.
  return (
    (subscription && nextPeriodEnd(subscription, billedThrough)) ??
    later(targetDate, addDays(billedThrough, 1) ?? targetDate)
  );
}
