import type { Report } from '../../graphql/report.js';
import type { BillingPeriod, Path, PriceModel } from '../../pricing/index.js';
import type { UnitInput } from '../units/unit.js';
import type { PlanPrices } from './plan-shape.js';

const PERIODS = {
  HOURLY: ['Hour', 'HOUR'],
  WEEKLY: ['Week', 'WEEK'],
  MONTHLY: ['Month', 'MONTH'],
  YEARLY: ['Year', 'YEAR'],
} as const;

const MODELS = { FIXED: 'ONE_TIME', RECURRING: 'RECURRING', USAGE: 'USAGE' } as const;

export interface Strategy {
  priceModel: PriceModel;
  billingPeriod: BillingPeriod;
  unit: UnitInput;
}

/** How a plan is charged. Either strategy follows from the other, and with neither it recurs monthly. */
export function strategyOf(prices: PlanPrices | null | undefined, path: Path, report: Report): Strategy {
  const base = prices?.base;
  const paymentStrategy = base?.paymentStrategy ?? (base?.pricingStrategy === 'FIXED' ? 'ONCE' : 'MONTHLY');
  const pricingStrategy = base?.pricingStrategy ?? (paymentStrategy === 'ONCE' ? 'FIXED' : 'RECURRING');
  if (pricingStrategy !== 'USAGE' && (pricingStrategy === 'FIXED') !== (paymentStrategy === 'ONCE')) {
    const message = `A ${pricingStrategy} price is not paid ${paymentStrategy}. FIXED goes with ONCE, and RECURRING with a period.`;
    report.error('BUSINESS_LOGIC_ERROR', message, [...path, 'base', 'paymentStrategy']);
  }
  const chosen = { paymentStrategy, pricingStrategy };
  prices?.additional?.forEach((price, i) => {
    for (const name of ['paymentStrategy', 'pricingStrategy'] as const) {
      if ((price[name] ?? chosen[name]) === chosen[name]) continue;
      const message = `An additional price is charged as the base is, ${chosen[name]}. Leave this out.`;
      report.error('BUSINESS_LOGIC_ERROR', message, [...path, 'additional', i, name]);
    }
  });

  const priceModel = MODELS[pricingStrategy];
  const billingPeriod = paymentStrategy === 'YEARLY' ? 'ANNUAL' : 'MONTHLY';
  return { priceModel, billingPeriod, unit: unitOf(paymentStrategy, priceModel) };
}

/** Plans have units of their own, so that an import changes none that other products use. */
function unitOf(payment: keyof typeof PERIODS | 'ONCE', priceModel: PriceModel): UnitInput {
  if (payment === 'ONCE') return { name: 'Plan', quantityDimension: 'Plan', termDimension: null };
  const [period, termDimension] = PERIODS[payment];
  if (priceModel !== 'USAGE') return { name: `Plan/${period}`, quantityDimension: 'Plan', termDimension };
  // Usage counts the time itself, so its unit has no period to multiply by.
  const name = `Plan-${period}`;
  return { name, quantityDimension: name, termDimension: null, decimalScale: 4 };
}
