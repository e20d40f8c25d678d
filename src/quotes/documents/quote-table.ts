import { linesOf, type Row, type Table } from '../../documents/document.js';
import { showCount, showDate, showPeriod, tied } from '../../documents/format.js';
import type { BillingPeriod, PricedLine } from '../../pricing/index.js';
import type { QuoteContent, QuoteSummary } from '../stored-quote.js';
import { chargeOf, includedCharge, type Charge } from './line-charge.js';
import { allLines, taxLabel } from './quote-totals.js';
import { usageCharge } from './usage-charge.js';

const BILLED: Record<BillingPeriod, string> = {
  MONTHLY: 'monthly',
  QUARTERLY: 'quarterly',
  SEMI_ANNUAL: 'every 6 months',
  ANNUAL: 'yearly',
};

export function quoteTable({ pricedLines }: QuoteContent, summary: QuoteSummary): Table {
  const { currency } = summary;
  const charged = allLines(pricedLines).filter(({ bundled }) => !bundled);
  const taxesDiffer = new Set(charged.map(({ tax }) => tax && taxLabel(tax))).size > 1;

  function charge(line: PricedLine): Charge {
    if (!line.basis) return includedCharge(line);
    return (line.priceModel === 'USAGE' ? usageCharge : chargeOf)(line, line.basis.price, currency);
  }

  function rowsOf(line: PricedLine, depth: number): Row[] {
    const { figures, remark, rows } = charge(line);
    const tax = taxesDiffer && !line.bundled && tied(line.tax ? taxLabel(line.tax) : 'No tax');
    const facts = linesOf(
      line.sku !== line.name && line.sku,
      ...choicesOf(line),
      ...scheduleOf(line, summary),
      remark,
      tax,
    );
    const details = linesOf(line.description, facts.join(' · '));
    return [
      { kind: 'item', depth, label: line.name, details, figures },
      ...rows.map((row) => ({ ...row, depth: depth + row.depth })),
      ...line.children.flatMap((child) => rowsOf(child, depth + 1)),
    ];
  }

  const rows = pricedLines.flatMap((line, i): Row[] => {
    const { offering } = line;
    if (!offering) return rowsOf(line, 0);
    const previous = pricedLines[i - 1]?.offering;
    const isFirst = previous?.id !== offering.id || previous.offeringCode !== offering.offeringCode;
    const heading: Row = { kind: 'group', depth: 0, label: offering.name, details: [], figures: [] };
    return [...(isFirst ? [heading] : []), ...rowsOf(line, 1)];
  });
  return { columns: ['Item', 'Quantity', 'Net unit price', `Amount (${currency})`], rows };
}

function choicesOf({ attributes, parameters }: PricedLine): string[] {
  const shown = (value: string | boolean): string => (typeof value === 'string' ? value : value ? 'yes' : 'no');
  return [
    ...attributes.map(({ name, value }) => `${name}: ${value}`),
    ...Object.entries(parameters).map(([name, value]) => `${name}: ${shown(value)}`),
  ];
}

/** Dates are given only where they are not the quote's own. */
export function scheduleOf(line: PricedLine, quote: Pick<QuoteSummary, 'startDate' | 'endDate'>): string[] {
  const { startDate, endDate, evergreen, bundled, autoRenew, renewalTerm, termUnit } = line;
  const startsWithQuote = startDate === quote.startDate;
  if (endDate === null && !evergreen) return [startsWithQuote ? 'One-time' : `One-time, on ${showDate(startDate)}`];
  const period = showPeriod(startDate, endDate) + (evergreen ? ', with no end date' : '');
  const timing = line.billingTiming === 'IN_ADVANCE' ? 'advance' : 'arrears';
  return linesOf(
    !(startsWithQuote && endDate === quote.endDate) && period,
    !bundled && `Billed ${BILLED[line.billingPeriod]} in ${timing}`,
    !bundled && autoRenew && `Auto-renews${renewalTerm ? ` for ${showCount(renewalTerm, termUnit)}` : ''}`,
  );
}
