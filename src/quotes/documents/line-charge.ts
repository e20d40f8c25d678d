import { groupBy } from '../../db/collections.js';
import type { Figure, Row } from '../../documents/document.js';
import { showAmount, showNumber, showPeriod } from '../../documents/format.js';
import {
  currencyDigits,
  exact,
  formatAmount,
  formatDecimal,
  type Price,
  type PricedLine,
  type Segment,
  type WaterfallStep,
} from '../../pricing/index.js';

/** A line's quantity, unit price and amount, and the rows under it that explain them. Their depth is relative. */
export interface Charge {
  figures: Figure[];
  /** Words for the line's own row. */
  remark?: string;
  rows: Row[];
}

/** A ramp gets a row for each segment. Under a line or a segment, the steps add up to its amount. */
export function chargeOf(line: PricedLine, price: Price, currency: string): Charge {
  const steps = groupBy(line.waterfall, ({ segmentStartDate }) => segmentStartDate);
  const period = line.segments[0]?.months == null ? null : (price.unit.termDimension ?? 'MONTH');
  const per = perUnit(price.unit.quantityDimension, period);

  function explain(segment: Segment, depth: number, note?: string): Charge {
    const own = (steps.get(segment.startDate) ?? []).filter(
      ({ stage, amount }) => stage === 'LIST' || !exact(amount).equals(0),
    );
    const rows = own.map((step) => stepRow(wordsFor(step, currency), showAmount(step.amount, currency), depth));
    const discount = exact(segment.discountAmount);
    // Where a plugin priced the line, each segment has a discount row of its own.
    if (!discount.equals(0) && steps.has(null)) {
      const amount = showAmount(formatAmount(discount.neg(), currency), currency);
      rows.push(stepRow(discountWords(line), amount, depth));
    }
    // Quantity times price needs no working.
    const plainPrice = rows.length === 1 && own[0]?.rule?.tier === null ? own[0].unitPrice : null;
    const unitPrice =
      plainPrice === null ? averagePrice(segment.netUnitPrice, currency) : showAmount(plainPrice, currency);
    const figures = [
      { text: showNumber(segment.quantity) },
      { text: unitPrice, note },
      { text: showAmount(segment.totalPrice, currency) },
    ];
    return { figures, rows: plainPrice === null ? rows : [] };
  }

  const [only, next] = line.segments;
  if (only && !next) return explain(only, 1, per);
  return {
    figures: [{ text: showAmount(line.totalPrice, currency) }],
    remark: `Priced ${per}`,
    rows: line.segments.flatMap((segment): Row[] => {
      const { figures, rows } = explain(segment, 2);
      const label = showPeriod(segment.startDate, segment.endDate);
      return [{ kind: 'part', depth: 1, label, details: [], figures }, ...rows];
    }),
  };
}

/** A bundled option has no price, but its quantity may follow its bundle's ramp. */
export function includedCharge({ segments, quantity }: PricedLine): Charge {
  const figuresOf = (...texts: string[]): Figure[] => texts.map((text) => ({ text }));
  if (segments.every((segment) => segment.quantity === quantity))
    return { figures: figuresOf(showNumber(quantity), '', 'Included'), rows: [] };
  return {
    figures: figuresOf('Included'),
    rows: segments.map((segment) => ({
      kind: 'part',
      depth: 1,
      label: showPeriod(segment.startDate, segment.endDate),
      details: [],
      figures: figuresOf(showNumber(segment.quantity), '', ''),
    })),
  };
}

export function stepRow(label: string, amount: string, depth = 1): Row {
  return { kind: 'step', depth, label, details: [], figures: [{ text: amount }] };
}

/** `per user / month`, `per GB`, `each`. */
export function perUnit(dimension: string, period: string | null = null): string {
  const unit = /^\p{Lu}\p{Ll}+$/u.test(dimension) ? dimension.toLowerCase() : dimension;
  if (unit === 'each') return period ? `per ${period.toLowerCase()}` : 'each';
  return `per ${unit}${period ? ` / ${period.toLowerCase()}` : ''}`;
}

/** The net price is a quotient. Where it does not come out even it is rounded, and says so. */
export function averagePrice(netUnitPrice: string, currency: string): string {
  const decimals = netUnitPrice.split('.')[1]?.length ?? 0;
  if (decimals <= currencyDigits(currency) + 2) return showAmount(netUnitPrice, currency);
  const value = exact(netUnitPrice);
  // A small price needs more decimals to say anything.
  const places = value.gte(1) ? currencyDigits(currency) : value.gte('0.01') ? 4 : decimals;
  return `≈ ${showAmount(formatDecimal(value.round(places)), currency)}`;
}

/** The engine's description, with its numbers set like the others. The name before the colon is left alone. */
export function wordsFor(
  { description, stage, quantity, unitPrice }: Pick<WaterfallStep, 'description' | 'stage' | 'quantity' | 'unitPrice'>,
  currency: string,
): string {
  const cut = description.lastIndexOf(': ') + 1;
  const name = description.slice(0, cut);
  const [whole = '', fraction = ''] = unitPrice?.split('.') ?? [];
  const decimals = fraction.padEnd(currencyDigits(currency), '0');
  const working = description
    .slice(cut)
    .replace(`${quantity} × ${unitPrice}`, `${quantity} × ${whole}${decimals && `.${decimals}`}`)
    .replace(/(?<![\d.])\d+/g, (digits) => showNumber(digits));
  return (stage === 'LIST' ? name.replace(' by formula', '') : name) + working;
}

function discountWords({ discountSource, discountPercent }: PricedLine): string {
  if (discountSource === 'OVERRIDE') return 'Adjustment to the agreed price';
  // A discount given as an amount is seldom a round percentage.
  return /\.\d{3}/.test(discountPercent) ? 'Discount' : `Discount: ${showNumber(discountPercent)}% off`;
}
