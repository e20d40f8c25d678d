import { linesOf, type BusinessDocument, type Figure, type Row } from '../../documents/document.js';
import { showAmount, showDate, showMoney, showNumber, showPeriod } from '../../documents/format.js';
import { exact, type AmendedLine, type AmendedQuote, type ChangeState, type Segment } from '../../pricing/index.js';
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

/** An amendment shows each line before and after it, and what is new in those that change. */
export function amendmentFigures(quote: AmendedQuote, { effectiveDate, contractNumber }: AmendmentTerms): Difference {
  const { currency, before, delta } = quote;
  const row = (label: string, amount: string) => ({ label, value: showAmount(amount, currency) });
  const monthly = [row('Per month before', before.metrics.mrr), row('Per month after', quote.metrics.mrr)];
  const whole = [row('Contract total before', before.totalPrice), row('Contract total after', quote.totalPrice)];
  const change = delta.tcv ?? delta.mrr;
  return {
    table: {
      columns: ['Item', 'Before', 'After', `Change (${currency})`],
      rows: quote.lines.flatMap((line) => rowsOf(line, 0, quote)),
    },
    subtotals: delta.tcv === null ? monthly : whole,
    total: {
      label: delta.tcv === null ? 'Change per month' : 'Change in total',
      value: signed(showMoney(change, currency), change),
    },
    notes: linesOf(
      `This amends contract ${contractNumber}. Everything before ${showDate(effectiveDate)} stays as it was.`,
      'Amounts cover the whole life of an item, unless they are per month. Both the first and the last day are included.',
      !exact(quote.totalAmount).equals(exact(quote.totalPrice)) && 'Tax comes on top of these amounts.',
    ),
  };
}

function signed(shown: string, amount: string): string {
  return exact(amount).gt(0) ? shown.replace(/\d/, '+$&') : shown;
}

function rowsOf(line: AmendedLine, depth: number, quote: AmendedQuote): Row[] {
  const { changeState, segments, before, basis } = line;
  const { currency } = quote;
  const isChanged = changeState !== 'NO_CHANGE';
  const isRunning = isChanged && changeState !== 'REMOVED';
  const facts = linesOf(
    STATES[changeState],
    line.sku !== line.name && line.sku,
    ...(isRunning ? scheduleOf(line, quote) : []),
  );
  const item: Row = {
    kind: 'item',
    depth,
    label: line.name,
    details: linesOf(line.description, facts.join(' · ')),
    figures: figuresOf(line, currency),
  };

  const isOld = ({ startDate, endDate, quantity, totalPrice }: Segment): boolean =>
    before?.segments.some(
      (old) =>
        old.startDate === startDate &&
        old.endDate === endDate &&
        old.quantity === quantity &&
        old.totalPrice === totalPrice,
    ) ?? false;
  const parts = isChanged
    ? segments.filter((segment) => !isOld(segment)).map((segment) => partOf(line, segment, depth + 1, currency))
    : [];
  const rates = isRunning && basis && line.priceModel === 'USAGE' ? usageCharge(line, basis.price, currency).rows : [];
  return [
    item,
    ...parts,
    ...rates.map((rate) => ({ ...rate, depth: depth + rate.depth })),
    ...line.children.flatMap((child) => rowsOf(child, depth + 1, quote)),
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

function partOf({ basis, priceModel }: AmendedLine, segment: Segment, depth: number, currency: string): Row {
  const { startDate, endDate, months, quantity, totalPrice } = segment;
  const label = months === null ? showDate(startDate) : showPeriod(startDate, endDate);
  if (!basis)
    return { kind: 'part', depth, label, details: [`Quantity ${showNumber(quantity)}`], figures: [{ text: '' }] };
  const { unit, listPrice } = basis.price;
  if (priceModel === 'USAGE') {
    const rate = listPrice == null ? [] : [`${showAmount(listPrice, currency)} ${perUnit(unit.quantityDimension)}`];
    return { kind: 'part', depth, label, details: rate, figures: [{ text: '' }] };
  }
  const per = perUnit(unit.quantityDimension, months === null ? null : (unit.termDimension ?? 'MONTH'));
  const details = [`${showNumber(quantity)} × ${averagePrice(segment.netUnitPrice, currency)} ${per}`];
  const amount = endDate === null && months !== null ? '' : showAmount(totalPrice, currency);
  return { kind: 'part', depth, label, details, figures: [{ text: amount }, { text: '' }] };
}
