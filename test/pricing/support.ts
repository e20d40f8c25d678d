import { expect } from 'vitest';
import { priceQuote } from '../../src/pricing/index.js';

export const USER_MONTH = { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' };
export const USER_YEAR = { name: 'User/Year', quantityDimension: 'User', termDimension: 'YEAR' };
export const EACH = { name: 'Each', quantityDimension: 'Each' };
export const HOUR = { name: 'Hour', quantityDimension: 'Hour', decimalScale: 2 };
export const TODAY = '2025-06-01';

/** Catalogs hold decimals as strings; tests read better with numbers. */
function decimals(value, key = '') {
  if (typeof value === 'number')
    return ['sequence', 'decimalScale', 'maxProducts'].includes(key) ? value : String(value);
  if (Array.isArray(value)) return value.map((item) => decimals(item));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, decimals(item, name)]));
}

/** Each price is a list price or the fields of one. Their IDs are the SKU, a hash and their position. */
export const product =
  (priceModel, unit) =>
  (sku, prices, more = {}) =>
    decimals({
      id: `id-${sku}`,
      sku,
      name: sku,
      priceModel,
      prices: [prices].flat().map((price, index) => ({
        id: `${sku}#${index}`,
        unit,
        currency: 'USD',
        ...(typeof price === 'object' ? price : { listPrice: price }),
      })),
      ...more,
    });
export const monthly = product('RECURRING', USER_MONTH);
export const yearly = product('RECURRING', USER_YEAR);
export const oneTime = product('ONE_TIME', EACH);
export const hourly = product('ONE_TIME', HOUR);
export const metered = product('USAGE', { name: 'GB', quantityDimension: 'GB', decimalScale: 3 });

/** Tiers from [upTo, value] pairs, the value going to the given field. */
export const tiers = (field, ...steps) => decimals(steps.map(([upTo, value]) => ({ upTo, [field]: value })));
export const tag = (code, kind, mode, basis, steps, more = {}) =>
  decimals({ id: `id-${code}`, code, name: code, kind, mode, basis, tiers: steps, ...more });
export const percentOff = (code, discountPercent, more = {}) =>
  tag(code, 'DISCOUNT', 'VOLUME', 'QUANTITY', [{ discountPercent }], more);

/** Each side is a list of SKUs, or a condition. */
export function relationship(code, type, scope, base, target, more = {}) {
  const filter = (side) => (typeof side === 'string' ? { where: side } : { skus: side });
  return decimals({ id: `id-${code}`, code, type, scope, base: filter(base), target: filter(target), ...more });
}

export const line = (sku, quantity = 1, more = {}) => ({ sku, quantity, ...more });
export const tagged = (...codes) => ({ priceTags: codes.map((code) => ({ code })) });
export const everyLine = (lines) => lines.flatMap((each) => [each, ...everyLine(each.children)]);

/** An amount in minor units. All the amounts of a quote have the same digits. */
export const minor = (amount) => BigInt(amount.replace('.', ''));
const total = (items, field) => items.reduce((sum, item) => sum + minor(item[field]), 0n);
const TOTALS = ['listTotalPrice', 'systemDiscountAmount', 'subtotal', 'discountAmount', 'totalPrice'];

function expectPartsToAddUp(quote) {
  const lines = everyLine(quote.lines);
  for (const field of [...TOTALS, 'taxAmount', 'totalAmount'])
    expect(total(lines, field), `${field} of the lines`).toBe(minor(quote[field]));
  for (const each of lines) {
    for (const field of TOTALS) expect(total(each.segments, field), `${field} of segments`).toBe(minor(each[field]));
    expect(total(each.waterfall, 'amount'), 'waterfall').toBe(minor(each.totalPrice));
    expect(each.waterfall.at(-1).runningTotal).toBe(each.totalPrice);
  }
}

function frozen(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const brief = (notices) => notices.map(({ code, field }) => `${code} ${field.join('.')}`.trim());

/** Quotes from a catalog, for 2025 in USD unless told otherwise. Inputs are frozen, so changing one throws. */
export function shop(products, priceTags = [], more = {}, customer = null) {
  const catalog = frozen({ products, priceTags, ...more });
  const run = (lines, header = {}) =>
    priceQuote(frozen({ currency: 'USD', startDate: '2025-01-01', term: 12, lines, ...header }), catalog, {
      today: TODAY,
      customer,
    });

  const quote = (lines, header = {}) => {
    const result = run(lines, header);
    expect(result.errors).toEqual([]);
    expectPartsToAddUp(result.quote);
    return { ...result.quote, warnings: brief(result.warnings) };
  };
  return {
    catalog,
    run,
    quote,
    line: (only, header = {}) => quote([only], header).lines[0],
    /** Of every line, each bundle before its children. */
    totals: (lines, header = {}) => everyLine(quote(lines, header).lines).map((each) => each.totalPrice),
    errors(lines, header = {}) {
      const result = run(lines, header);
      expect(result.quote).toBeNull();
      return brief(result.errors);
    },
  };
}

export const rows = (priced) => priced.waterfall.map((step) => [step.stage, step.amount]);
