import { addDays } from '../../../../shared/format/dates.js';
import type { PricedLine } from '../../../../shared/lines/line.js';
import type { CancelInput, ChangeInput, OfferingItemInput } from '../amend.generated.js';
import type { ChangeValues, KindOfChange } from './change-form.js';
import { LineFields } from './line-fields.js';
import { OfferingFields } from './offering-fields.js';
import { PartFields } from './part-fields.js';
import {
  AutoRenewFields,
  CotermFields,
  PriceFields,
  QuantityFields,
  RenewalFields,
  TermFields,
} from './simple-fields.js';

const isRunning = ({ priceModel }: PricedLine): boolean => priceModel !== 'ONE_TIME';
const hasEnd = (line: PricedLine): boolean => isRunning(line) && line.endDate !== null;
const isPaid = (line: PricedLine): boolean => isRunning(line) && !line.bundled;

type Target = Pick<ChangeValues, 'subscriptionId' | 'effectiveDate'>;
const one = ({ subscriptionId, effectiveDate }: ChangeValues): Target => ({ subscriptionId, effectiveDate });
const group = (values: ChangeValues): CancelInput => ({ ...one(values), wholeOffering: values.wholeOffering });
const itemsOf = ({ parts }: ChangeValues): OfferingItemInput[] =>
  Object.entries(parts).flatMap(([sku, { quantity }]) => (quantity ? [{ sku, quantity }] : []));

/** In the groups of the menu. */
export const CHANGE_KINDS: KindOfChange[][] = [
  [
    {
      label: 'Change a quantity',
      help: 'For a usage product, this changes the allowance.',
      fits: isPaid,
      isDated: true,
      Fields: QuantityFields,
      toInput: (values) =>
        values.amount
          ? {
              updateQuantity: {
                ...one(values),
                [values.way || 'quantity']: values.amount,
                segmentStartDate: values.segmentStartDate,
              },
            }
          : null,
    },
    {
      label: 'Adjust a price',
      help: 'This replaces the negotiated discount.',
      fits: isPaid,
      isDated: true,
      isGrouped: true,
      Fields: PriceFields,
      toInput: (values) =>
        values.amount ? { adjustPrice: { ...group(values), [values.way || 'discountPercent']: values.amount } } : null,
    },
    {
      label: 'Change options',
      help: "Add, resize or take out a bundle's options or an offering's items.",
      fits: isRunning,
      isDated: true,
      Fields: PartFields,
      toInput(values: ChangeValues): ChangeInput | null {
        const parts = Object.entries(values.parts);
        const addOns = parts
          .filter(([, { isChosen, quantity }]) => isChosen ?? quantity)
          .map(([sku, { quantity }]) => ({ sku, quantity: quantity || null }));
        const removeSkus = parts.filter(([, { isChosen }]) => isChosen === false).map(([sku]) => sku);
        return addOns.length + removeSkus.length > 0 ? { reconfigure: { ...one(values), addOns, removeSkus } } : null;
      },
    },
    {
      label: 'Swap a product',
      help: 'One line ends and another starts, with the same quantity and billing unless you set them.',
      fits: isPaid,
      isDated: true,
      isGrouped: true,
      Fields: LineFields,
      toInput: (values) => values.line && { swap: { ...group(values), to: values.line } },
    },
    {
      label: 'Change a rate',
      help: 'Moves an offering to another rate. Its one-time items are not charged again.',
      fits: (line) => isRunning(line) && line.offering !== null,
      isDated: true,
      Fields: OfferingFields,
      toInput: (values) =>
        values.rateCode
          ? {
              changeRate: {
                ...one(values),
                offeringCode: values.offeringCode,
                rateCode: values.rateCode,
                items: itemsOf(values),
              },
            }
          : null,
    },
    {
      label: 'End a free trial',
      help: 'Charges start on the effective date.',
      fits: ({ trialEndDate }) => trialEndDate !== null,
      isDated: true,
      isGrouped: true,
      toInput: (values) => ({ convertTrial: group(values) }),
    },
  ],
  [
    {
      label: 'Add a product',
      help: "It takes today's price, and ends with the contract unless you set its dates.",
      Fields: LineFields,
      toInput: ({ line }) => line && { add: line },
    },
    {
      label: 'Add an offering',
      help: 'Its items are added at one of its rates, and end with the contract.',
      Fields: OfferingFields,
      toInput: (values) =>
        values.offeringCode && values.rateCode
          ? {
              addOffering: {
                offeringCode: values.offeringCode,
                rateCode: values.rateCode,
                items: itemsOf(values),
                discountPercent: values.amount || null,
              },
            }
          : null,
    },
  ],
  [
    {
      label: 'Renew',
      help: 'Adds a term after the present one. Tags and discount stay.',
      fits: (line) => hasEnd(line) && !line.bundled,
      isGrouped: true,
      Fields: RenewalFields,
      toInput: ({ subscriptionId, wholeOffering, term, way, amount }) => ({
        renew: {
          subscriptionId,
          wholeOffering,
          term: term || null,
          keepPrices: way === 'keep' || null,
          upliftPercent: way === 'uplift' ? amount || null : null,
        },
      }),
    },
    {
      label: 'Set automatic renewal',
      help: 'Whether a line renews by itself at its end.',
      fits: (line) => hasEnd(line) && !line.bundled,
      isGrouped: true,
      Fields: AutoRenewFields,
      toInput: ({ subscriptionId, wholeOffering, way }) => ({
        setAutoRenew: { subscriptionId, wholeOffering, autoRenew: way !== 'off' },
      }),
    },
    {
      label: "Move the contract's end",
      help: 'Lines that end with the contract, would outlast it, or are evergreen move with it.',
      Fields: TermFields,
      toInput: ({ endDate }) => (endDate ? { updateTerm: { endDate: addDays(endDate, 1) } } : null),
    },
    {
      label: 'Co-term a line',
      help: 'Gives a line the end of another, or of the contract.',
      fits: isPaid,
      isDated: true,
      isGrouped: true,
      Fields: CotermFields,
      toInput: (values) => ({ coterm: { ...group(values), withSubscriptionId: values.withSubscriptionId } }),
    },
  ],
  [
    {
      label: 'Cancel a line',
      help: 'It ends on the effective date. What was billed beyond it is credited.',
      fits: isPaid,
      isDated: true,
      isGrouped: true,
      toInput: (values) => ({ cancel: group(values) }),
    },
    {
      label: 'Remove a line',
      help: 'As a cancellation, but the buyer sees the line as removed.',
      fits: isPaid,
      isDated: true,
      isGrouped: true,
      toInput: (values) => ({ remove: group(values) }),
    },
  ],
];
