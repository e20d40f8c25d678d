import { linesOf } from '../../documents/document.js';
import { showAmount, showNumber } from '../../documents/format.js';
import { exact, formatDecimal, type Price, type PricedLine, type Tier } from '../../pricing/index.js';
import { perUnit, stepRow, type Charge } from './line-charge.js';

/** A usage line costs nothing yet, so it shows the rates that its usage will be billed at. */
export function usageCharge(line: PricedLine, price: Price, currency: string): Charge {
  const { method = 'UNIT', listPrice, packageSize, tiers = [], adjustments = [] } = ratesOf(line, price);
  const per = perUnit(price.unit.quantityDimension);
  const hasOneRate = (method === 'UNIT' || method === 'PACKAGE') && listPrice != null;
  const note = method === 'PACKAGE' ? `per block of ${showNumber(packageSize ?? '1')}` : per;
  const signed = (shown: string): string => (shown.startsWith('−') ? shown : `+${shown}`);

  const rates = tiers.map(({ unitPrice, flatPrice, multiplier }, i) => {
    const parts = linesOf(
      unitPrice && `${showAmount(unitPrice, currency)} ${per}`,
      flatPrice && `${showAmount(flatPrice, currency)} flat`,
    );
    const times = multiplier && multiplier !== '1' ? `, times ${showNumber(multiplier)}` : '';
    return `${rangeOf(tiers, i)}: ${parts.join(' + ')}${times}`;
  });
  const changes = adjustments.map(({ percent, amount }, i) => {
    const change = percent ? `${showNumber(percent)}%` : amount && `${showAmount(amount, currency)} ${per}`;
    return change && `${rangeOf(adjustments, i)}: the price changes by ${signed(change)}`;
  });
  const allowance = line.includedPer === 'PERIOD' ? 'in each billing period' : 'over the term';
  const words = linesOf(
    line.includedQuantity && `${showNumber(line.includedQuantity)} included ${allowance}`,
    method === 'FORMULA' && 'The price depends on the usage and the configuration',
    method === 'TIERED' && 'Each tier has its own rate',
    (method === 'VOLUME' || method === 'BLOCK') && 'The tier reached sets the price of all usage in the period',
    ...rates,
    ...changes,
    ...(line.basis?.revisions ?? []).map(
      (revision) =>
        'upliftPercent' in revision && `Renewal uplift: ${showNumber(revision.upliftPercent)}% on the list rates`,
    ),
    line.discountPercent !== '0' && `Discount: ${showNumber(line.discountPercent)}% off usage`,
  );
  return {
    figures: [
      { text: '' },
      hasOneRate ? { text: showAmount(listPrice, currency), note } : { text: '' },
      { text: 'By usage' },
    ],
    rows: words.map((label) => stepRow(label, '')),
  };
}

/** A net price that a plugin set is the one rate for all usage. */
function ratesOf({ basis }: PricedLine, price: Price): Partial<Price> {
  const last = basis?.revisions?.at(-1);
  if (!last || !('netUnitPrice' in last)) return price;
  return { listPrice: formatDecimal(exact(last.netUnitPrice[0]).div(last.netUnitPrice[1])) };
}

function rangeOf(tiers: readonly Tier[], index: number): string {
  const [above, upTo] = [tiers[index - 1]?.upTo, tiers[index]?.upTo];
  if (above == null) return upTo == null ? 'Any quantity' : `Up to ${showNumber(upTo)}`;
  return `Over ${showNumber(above)}${upTo == null ? '' : `, up to ${showNumber(upTo)}`}`;
}
