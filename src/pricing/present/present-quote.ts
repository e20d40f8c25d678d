import { earlier, later } from '../calendar/dates.js';
import { netTotal, type Discounts } from '../discounts/discount.js';
import type { PricedQuote } from '../model/priced.js';
import type { MessageLevel, QuoteMessage } from '../model/relationships.js';
import { formatMoney, sumMoney } from '../money/money.js';
import { ratio } from '../numbers/exact.js';
import type { Period, ResolvedQuote } from '../resolve/resolved.js';
import { flatten, type SubtotalledLine } from '../subtotal-line.js';
import { taxOn, type TaxRateOf } from '../tax/tax.js';
import { quoteMetrics, revenueOf, type Revenue } from './metrics.js';
import { presentLine } from './present-line.js';
import { presentTerm } from './present-term.js';
import { formatPercent, presentTotals } from './totals.js';

const LEVELS: readonly MessageLevel[] = ['ERROR', 'WARNING', 'INFO'];

export function errorsFirst(messages: readonly QuoteMessage[]): QuoteMessage[] {
  return messages.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
}

interface Results {
  discounts: Discounts;
  taxRateOf: TaxRateOf;
  messages: readonly QuoteMessage[];
}

export function presentQuote(
  quote: ResolvedQuote,
  lines: readonly SubtotalledLine[],
  { discounts, taxRateOf, messages }: Results,
): PricedQuote {
  const { currency } = quote;
  const { termUnit } = quote.asked.terms;
  const all = flatten(lines);

  const revenues = new Map<SubtotalledLine, Revenue>();
  for (const line of all) {
    if (line.resolved.charge !== 'RECURRING') continue;
    revenues.set(line, revenueOf(line.segments, line.resolved.period, discounts.get(line)?.rate ?? null));
  }

  const periods = all.filter((line) => line.resolved.charge !== 'ONCE').map((line) => line.resolved.period);
  const anyEvergreen = periods.some((period) => period.endDate === null);
  const span = quote.period.endDate !== null || anyEvergreen ? quote.period : spanOfLines(quote.period, periods);

  const subtotal = sumMoney(all.map((line) => line.subtotal));
  const discount = sumMoney([...discounts.values()].map(({ amount }) => amount));
  const totals = presentTotals(sumMoney(all.map((line) => line.listTotal)), subtotal, discount, currency);
  const taxes = new Map(all.map((line) => [line, taxOn(netTotal(line, discounts), taxRateOf(line.resolved.product))]));
  const workings = { currency, discounts, revenues, taxes, subjects: quote.subjects };

  return {
    currency,
    startDate: quote.period.startDate,
    endDate: span.endDate,
    term: presentTerm(span, termUnit),
    termUnit,
    evergreen: anyEvergreen && span.endDate === null,
    ...totals,
    discountPercent: formatPercent(ratio(discount), ratio(subtotal)),
    taxAmount: formatMoney(sumMoney([...taxes.values()].map(({ amount }) => amount)), currency),
    totalAmount: formatMoney(sumMoney([...taxes.values()].map(({ total }) => total)), currency),
    metrics: quoteMetrics([...revenues.values()], span, anyEvergreen ? null : totals.totalPrice, currency),
    messages: errorsFirst(messages),
    lines: lines.map((line) => presentLine(line, workings)),
  };
}

/** Where the header gives no end, the quote runs as long as its lines do. */
function spanOfLines(header: Period, periods: readonly Period[]): Period {
  if (periods.length === 0) return header;
  const startDate = periods.map((period) => period.startDate).reduce(earlier, header.startDate);
  const endDate = periods.map((period) => period.endDate ?? period.startDate).reduce(later);
  const spanning = periods.find((period) => period.startDate === startDate && period.endDate === endDate);
  return spanning ?? { ...header, startDate, endDate };
}
