import { readMoney } from '../billing/charge.js';
import type { Stretch, Subscription } from '../model/contract.js';
import type { AppliedPriceTag, PricedLine, Segment, WaterfallStep } from '../model/priced.js';
import { formatMoney, sumToMoney } from '../money/money.js';
import { exact, isZero, ONE } from '../numbers/exact.js';

/** A subscription as a line of a quote, without its children. */
export function lineOf(subscription: Subscription, currency: string): Omit<PricedLine, 'children'> {
  const { parentId: _parentId, lineId: _lineId, product: _product, segments, ...rest } = subscription;
  const {
    endedEarly: _ended,
    changedOn: _changed,
    superseded: _superseded,
    extendedOn: _extended,
    renewedOn: _renewed,
    ...terms
  } = rest;
  const {
    charge: _charge,
    option: _option,
    namedTagCodes: _named,
    relationships: _related,
    scopeSkus: _scope,
    ...figures
  } = terms;
  return {
    ...figures,
    basis: segments.at(-1)?.basis,
    segments: segments.map(segmentOf),
    waterfall: waterfallOf(segments, currency),
    appliedPriceTags: appliedTags(segments, currency),
    selectedRule: segments.at(-1)?.selectedRule ?? null,
  };
}

/** What anyone may see of a stretch. */
export function segmentOf(stretch: Stretch): Segment {
  const { startDate, endDate, quantity, months, netUnitPrice, mrr } = stretch;
  const { listTotalPrice, systemDiscountAmount, subtotal, discountAmount, totalPrice } = stretch;
  return {
    startDate,
    endDate,
    quantity,
    months,
    listTotalPrice,
    systemDiscountAmount,
    subtotal,
    discountAmount,
    totalPrice,
    netUnitPrice,
    mrr,
  };
}

function waterfallOf(stretches: readonly Stretch[], currency: string): WaterfallStep[] {
  let runningTotal = 0n;
  return stretches.flatMap((stretch) =>
    [...stretch.steps, ...cutStep(stretch, currency)].map((step) => {
      runningTotal += readMoney(step.amount, currency);
      return { ...step, segmentStartDate: stretch.startDate, runningTotal: formatMoney(runningTotal, currency) };
    }),
  );
}

function cutStep({ totalPrice, pricedAs, endDate, months }: Stretch, currency: string): Stretch['steps'] {
  const amount = readMoney(totalPrice, currency) - readMoney(pricedAs.totalPrice, currency);
  if (amount === 0n) return [];
  const description = `Runs until ${endDate}: ${months} months at this price`;
  return [
    { stage: 'CUT', description, rule: null, quantity: null, unitPrice: null, amount: formatMoney(amount, currency) },
  ];
}

/** A tag's part in a stretch that was cut is cut with it. */
function appliedTags(stretches: readonly Stretch[], currency: string): AppliedPriceTag[] {
  const tags = new Map(stretches.flatMap(({ basis }) => basis?.tags ?? []).map((tag) => [tag.code, tag]));
  return [...tags.values()].flatMap(({ id, code, name, kind, mode }) => {
    const amounts = stretches.flatMap(({ steps, basis, listTotalPrice, pricedAs }) => {
      if (!basis?.tags.some((tag) => tag.code === code)) return [];
      const whole = exact(pricedAs.listTotalPrice);
      const kept = isZero(whole) ? ONE : exact(listTotalPrice).div(whole);
      const rows = steps.filter(({ stage, rule }) => stage !== 'LIST' && rule?.code === code);
      return rows.map(({ amount }) => exact(amount).mul(kept));
    });
    return amounts.length === 0
      ? []
      : [{ id, code, name, kind, mode, amount: formatMoney(sumToMoney(amounts, currency), currency) }];
  });
}
