import { groupBy } from '../../db/collections.js';
import { linesOf, type BusinessDocument } from '../../documents/document.js';
import { showAmount, showMoney, showNumber } from '../../documents/format.js';
import { exact, formatAmount, type Exact, type LineTax, type PricedLine } from '../../pricing/index.js';
import type { QuoteSummary } from '../stored-quote.js';

export function quoteTotals(
  { currency, listTotalPrice, totalPrice, totalAmount }: QuoteSummary,
  pricedLines: readonly PricedLine[],
): Pick<BusinessDocument, 'subtotals' | 'total' | 'notes'> {
  const lines = allLines(pricedLines);
  const show = (amount: Exact): string => showAmount(formatAmount(amount, currency), currency);
  const row = (label: string, amount: Exact) => ({ label, value: show(amount) });
  const [list, net] = [exact(listTotalPrice), exact(totalPrice)];
  const taxes = [...groupBy(lines, ({ tax, bundled }) => (tax && !bundled ? taxLabel(tax) : null))].flatMap(
    ([label, taxed]) => {
      if (!label) return [];
      const sum = (field: 'totalPrice' | 'taxAmount'): Exact =>
        taxed.reduce((total, line) => total.add(line[field]), exact('0'));
      // Without its base, a tax on some of the lines looks like a wrong percentage of the subtotal.
      const base = sum('totalPrice');
      return [row(base.equals(net) ? label : `${label} on ${show(base)}`, sum('taxAmount'))];
    },
  );
  return {
    subtotals: [
      ...(list.gt(net) ? [row('List price', list), row('Discounts', net.sub(list))] : []),
      ...(taxes.length > 0 ? [row('Subtotal', net), ...taxes] : []),
    ],
    total: { label: 'Total', value: showMoney(totalAmount, currency) },
    notes: linesOf(
      lines.some(({ endDate }) => endDate !== null) &&
        'Amounts cover the whole service period, or an item’s own dates. Both the first and the last day are included.',
      lines.some(({ evergreen, priceModel }) => evergreen && priceModel !== 'USAGE') &&
        'An item with no end date is shown for its first billing period, and is billed again for each one after it.',
      lines.some(({ priceModel, bundled }) => priceModel === 'USAGE' && !bundled) &&
        'Usage is billed in arrears, on top of this total.',
    ),
  };
}

export function taxLabel({ percent, mode }: LineTax): string {
  return `${mode === 'INCLUSIVE' ? 'Includes tax' : 'Tax'} at ${showNumber(percent)}%`;
}

export function allLines(lines: readonly PricedLine[]): PricedLine[] {
  return lines.flatMap((line) => [line, ...allLines(line.children)]);
}
