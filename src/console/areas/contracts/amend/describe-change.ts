import { addDays, formatDay } from '../../../shared/format/dates.js';
import { formatMoney, formatPercent, formatQuantity } from '../../../shared/format/numbers.js';
import type { PricedLine } from '../../../shared/lines/line.js';
import type { Draft } from './draft.js';

type Change = Draft['terms']['changes'][number];

interface NewLine {
  sku?: string;
  quantity?: string | null;
  offering?: { offeringCode: string; rateCode: string } | null;
}

type Values = Partial<
  Record<
    | 'quantity'
    | 'delta'
    | 'segmentStartDate'
    | 'discountPercent'
    | 'netUnitPrice'
    | 'endDate'
    | 'withSubscriptionId'
    | 'term'
    | 'upliftPercent'
    | 'effectiveDate',
    string | null
  >
> &
  Partial<Record<'keepPrices' | 'autoRenew' | 'wholeOffering', boolean | null>> & {
    lines?: NewLine[];
    addOns?: NewLine[] | null;
    removeSkus?: string[] | null;
  };

type Part = string | false | null | undefined;

/** A change in words. */
export function describeChange(
  change: Change,
  lines: PricedLine[],
  currency: string,
): { title: string; detail: string } {
  const values = change.values as Values;
  const named = lines.find(({ id }) => id === change.subscriptionId);
  const name = (values.wholeOffering && named?.offering?.name) || (named?.name ?? 'a line');
  const nameOf = (sku = ''): string => lines.find((line) => line.sku === sku)?.name ?? sku;
  const counted = ({ sku, quantity }: NewLine): string =>
    quantity ? `${formatQuantity(quantity)} × ${nameOf(sku)}` : nameOf(sku);
  const [first] = values.lines ?? [];
  const offering = first?.offering;
  const offeringName = lines.find((line) => line.offering?.offeringCode === offering?.offeringCode)?.offering?.name;
  const brought = offering
    ? `${offeringName ?? offering.offeringCode} at the rate ${offering.rateCode}`
    : nameOf(first?.sku);
  const { quantity, delta, discountPercent, netUnitPrice, upliftPercent, term, segmentStartDate, effectiveDate } =
    values;

  function words(): [string, ...Part[]] {
    switch (change.type) {
      case 'ADD':
        return [`Add ${brought}`, ...(values.lines ?? []).filter((line) => line.quantity).map(counted)];
      case 'SWAP':
        return [`Swap ${name} for ${brought}`, ...(values.lines ?? []).filter((line) => line.quantity).map(counted)];
      case 'UPDATE_QUANTITY':
        return [
          `Change the ${named?.priceModel === 'USAGE' ? 'allowance' : 'quantity'} of ${name}`,
          quantity && `To ${formatQuantity(quantity)}`,
          delta && `By ${formatQuantity(delta)}`,
          segmentStartDate && `Only the segment from ${formatDay(segmentStartDate)}`,
        ];
      case 'ADJUST_PRICE':
        return [
          `Adjust the price of ${name}`,
          discountPercent && `${formatPercent(discountPercent)} off`,
          netUnitPrice && `${formatMoney(netUnitPrice, currency)} a unit`,
        ];
      case 'RECONFIGURE':
        return [
          `Change the options of ${name}`,
          ...(values.addOns ?? []).map((line) => `With ${counted(line)}`),
          ...(values.removeSkus ?? []).map((sku) => `Without ${nameOf(sku)}`),
        ];
      case 'CANCEL':
        return [`Cancel ${name}`];
      case 'REMOVE':
        return [`Remove ${name}`];
      case 'UPDATE_TERM':
        return [
          "Move the contract's end",
          values.endDate && `Its last day is ${formatDay(addDays(values.endDate, -1))}`,
        ];
      case 'COTERM':
        return [`End ${name} with ${lines.find(({ id }) => id === values.withSubscriptionId)?.name ?? 'the contract'}`];
      case 'RENEW':
        return [
          `Renew ${name}`,
          term && `Months: ${formatQuantity(term)}`,
          upliftPercent
            ? `At the old prices plus ${formatPercent(upliftPercent)}`
            : values.keepPrices
              ? 'At the old prices'
              : "At today's prices",
        ];
      case 'SET_AUTO_RENEW':
        return [`Turn automatic renewal ${values.autoRenew ? 'on' : 'off'} for ${name}`];
      case 'CONVERT_TRIAL':
        return [`End the free trial of ${name}`];
    }
  }

  const [title, ...parts] = words();
  return { title, detail: [...parts, effectiveDate && `From ${formatDay(effectiveDate)}`].filter(Boolean).join(' · ') };
}
