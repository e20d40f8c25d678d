import { indexBy } from '../../db/collections.js';
import { linesOf, type BusinessDocument, type Figure, type Row } from '../../documents/document.js';
import { showAmount, showDate, showMoney, showNumber, showPeriod } from '../../documents/format.js';
import {
  addDays,
  exact,
  formatMoney,
  readMoney,
  sumMoney,
  unitPricesOf,
  type AmendedLine,
  type AmendedQuote,
  type ChangeState,
  type IsoDate,
  type Stretch,
  type Subscription,
} from '../../pricing/index.js';
import type { AmendmentTerms } from '../amendment.js';
import { averagePrice, perUnit } from './line-charge.js';
import { scheduleOf } from './quote-table.js';
import { usageCharge } from './usage-charge.js';

const STATES: Record<ChangeState, string> = {
  NO_CHANGE: 'No change',
  ADDED: 'Added',
  UPDATED: 'Changed',
  REMOVED: 'Removed',
};

type Difference = Pick<BusinessDocument, 'table' | 'subtotals' | 'total' | 'notes'>;

interface Source {
  quote: AmendedQuote;
  terms: AmendmentTerms;
  /** As the amendment leaves them. Their stretches have the prices that a line's segments lack. */
  subscriptions: ReadonlyMap<string | null, Subscription>;
}

/** An amendment shows each line before and after it, and what is new in those that change. */
export function amendmentFigures(
  quote: AmendedQuote,
  terms: AmendmentTerms,
  after: readonly Subscription[],
): Difference {
  const { currency, before, delta, endDate } = quote;
  const { effectiveDate, contractNumber } = terms;
  const source = { quote, terms, subscriptions: indexBy(after, ({ id }) => id) };
  const row = (label: string, amount: string) => ({ label, value: showAmount(amount, currency) });
  const once = sumMoney(quote.lines.flatMap(addedOnce).map((amount) => readMoney(amount, currency)));
  const monthly = [
    ...(once === 0n ? [] : [row('New one-time charges', formatMoney(once, currency))]),
    row('Per month before', before.metrics.mrr),
    row('Per month after', quote.metrics.mrr),
  ];
  const whole = [row('Contract total before', before.totalPrice), row('Contract total after', quote.totalPrice)];
  const change = delta.tcv ?? delta.mrr;
  return {
    table: {
      columns: ['Item', 'Before', 'After', `Change (${currency})`],
      rows: quote.lines.flatMap((line) => rowsOf(line, 0, source)),
    },
    subtotals: delta.tcv === null ? monthly : whole,
    total: {
      label: delta.tcv === null ? 'Change per month' : 'Change in total',
      value: signed(showMoney(change, currency), change),
    },
    notes: linesOf(
      `This amends contract ${contractNumber}. Everything before ${showDate(effectiveDate)} stays as it was.`,
      endDate !== before.endDate && endNote(before.endDate, endDate),
      'Amounts cover the whole life of an item, unless they are per month. Both the first and the last day are included.',
      !exact(quote.totalAmount).equals(exact(quote.totalPrice)) && 'Tax comes on top of these amounts.',
    ),
  };
}

function addedOnce({ changeState, endDate, evergreen, totalPrice, children }: AmendedLine): string[] {
  return [
    ...(changeState === 'ADDED' && endDate === null && !evergreen ? [totalPrice] : []),
    ...children.flatMap(addedOnce),
  ];
}

const lastDay = (endDate: IsoDate): string => showDate(addDays(endDate, -1) ?? endDate);

function endNote(was: IsoDate | null, is: IsoDate | null): string {
  if (is === null) return 'The contract no longer has an end date.';
  return `The contract's last day ${was === null ? 'becomes' : `changes from ${lastDay(was)} to`} ${lastDay(is)}.`;
}

function signed(shown: string, amount: string): string {
  return exact(amount).gt(0) ? shown.replace(/\d/, '+$&') : shown;
}

function rowsOf(line: AmendedLine, depth: number, source: Source): Row[] {
  const { changeState, basis, endDate } = line;
  const { quote, terms } = source;
  const { currency } = quote;
  const subscription = source.subscriptions.get(line.id);
  if (!subscription) throw new Error(`The line ${line.id} has no subscription.`);
  const isChanged = changeState !== 'NO_CHANGE';
  const isEnded = isChanged && subscription.endedEarly;
  const isRunning = isChanged && !isEnded;
  const setsRenewal = terms.changes.some((each) => each.type === 'SET_AUTO_RENEW' && each.subscriptionId === line.id);
  const facts = linesOf(
    isEnded && changeState === 'UPDATED' ? 'Cancelled' : STATES[changeState],
    line.sku !== line.name && line.sku,
    isEnded && endDate !== null && line.segments.length > 0 && `Last day ${lastDay(endDate)}`,
    ...(isRunning ? scheduleOf(line, quote) : []),
    isRunning && setsRenewal && !line.autoRenew && 'Does not auto-renew',
  );
  const item: Row = {
    kind: 'item',
    depth,
    label: line.name,
    details: linesOf(line.description, facts.join(' · ')),
    figures: figuresOf(line, currency),
  };

  const parts = isChanged ? partsOf(line, subscription, depth + 1, currency) : [];
  const rates = isRunning && basis && line.priceModel === 'USAGE' ? usageCharge(line, basis.price, currency).rows : [];
  return [
    item,
    ...parts,
    ...rates.map((rate) => ({ ...rate, depth: depth + rate.depth })),
    ...line.children.flatMap((child) => rowsOf(child, depth + 1, source)),
  ];
}

/** A line without an end has no total to compare, so it goes by the month. */
function figuresOf(
  { before, metrics, delta, totalPrice, bundled, priceModel }: AmendedLine,
  currency: string,
): Figure[] {
  if (bundled || priceModel === 'USAGE') return [{ text: bundled ? 'Included' : 'By usage' }];
  const [was, is, change] =
    delta.tcv === null ? [before?.metrics.mrr, metrics.mrr, delta.mrr] : [before?.totalPrice, totalPrice, delta.tcv];
  const note = delta.tcv === null ? 'per month' : undefined;
  return [
    was === undefined ? { text: '' } : { text: showAmount(was, currency), note },
    { text: showAmount(is, currency), note },
    { text: exact(change).equals(0) ? '' : signed(showAmount(change, currency), change) },
  ];
}

/** They add up to the line's amount. The first segments, as far as they are untouched, make one row. */
function partsOf({ before }: AmendedLine, subscription: Subscription, depth: number, currency: string): Row[] {
  const { segments, startDate, charge, bundled } = subscription;
  const first = segments.findIndex(
    ({ isNew, endDate }, i) => isNew === true || endDate !== before?.segments[i]?.endDate,
  );
  if (first < 0) return [];
  const parts = segments.slice(first).map((stretch) => partOf(subscription, stretch, depth, currency));
  if (first === 0) return parts;
  const kept = segments.slice(0, first);
  const total = formatMoney(sumMoney(kept.map(({ totalPrice }) => readMoney(totalPrice, currency))), currency);
  const figures = [{ text: bundled || charge === 'USAGE' ? '' : showAmount(total, currency) }, { text: '' }];
  const label = showPeriod(startDate, kept.at(-1)?.endDate ?? null);
  return [{ kind: 'part', depth, label, details: ['As before'], figures }, ...parts];
}

function partOf(subscription: Subscription, stretch: Stretch, depth: number, currency: string): Row {
  const { basis, startDate, endDate, months, quantity, includedQuantity, totalPrice } = stretch;
  const label = subscription.charge === 'ONCE' ? showDate(startDate) : showPeriod(startDate, endDate);
  const row = (details: string[], amount = ''): Row => ({
    kind: 'part',
    depth,
    label,
    details,
    figures: [{ text: amount }, { text: '' }],
  });
  if (!basis) return row([`Quantity ${showNumber(quantity)}`]);
  const { unit, method = 'UNIT', listPrice, packageSize } = basis.price;
  const price = averagePrice(unitPricesOf(subscription, stretch, currency).net, currency);
  if (subscription.charge === 'USAGE') {
    const hasOneRate = method === 'UNIT' && basis.tags.length === 0 && !basis.price.adjustments?.length;
    const each =
      method === 'PACKAGE' ? `per block of ${showNumber(packageSize ?? '1')}` : perUnit(unit.quantityDimension);
    const listed = method !== 'FORMULA' && listPrice != null && `${showAmount(listPrice, currency)} ${each} list`;
    const words = linesOf(
      hasOneRate ? `${price} ${each} net` : listed,
      includedQuantity && `${showNumber(includedQuantity)} included`,
    );
    return row(linesOf(words.join(' · ')));
  }
  const per = perUnit(unit.quantityDimension, months === null ? null : (unit.termDimension ?? 'MONTH'));
  const amount = endDate === null && months !== null ? '' : showAmount(totalPrice, currency);
  return row([`${showNumber(quantity)} × ${price} ${per}`], amount);
}
