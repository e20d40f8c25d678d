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
  const row = (label: string, amount: Exact) => ({
    label,
    value: showAmount(formatAmount(amount, currency), currency),
  });
  const [list, net] = [exact(listTotalPrice), exact(totalPrice)];
  const taxes = [...groupBy(lines, ({ tax, bundled }) => (tax && !bundled ? taxLabel(tax) : null))].flatMap(
    ([label, taxed]) =>
      label
        ? [
            row(
              label,
              taxed.reduce((sum, line) => sum.add(line.taxAmount), exact('0')),
            ),
          ]
        : [],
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
