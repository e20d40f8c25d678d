import { describe, expect, it } from 'vitest';
import { checkParameters, checkPrice, checkPriceTag } from '../../src/pricing/index.js';
import { line, metered, monthly, oneTime, percentOff, rows, shop, tag, tagged, tiers } from './support.js';

const by = (formula, listPrice = 100) => ({ method: 'FORMULA', formula, listPrice });
const brief = (findings) => findings.map(({ code, field }) => `${code} ${field.join('.')}`);
const BUYER = { country: 'DE', customFields: { volume_discount: 0.15, heads: 120 } };

describe('the ways to price', () => {
  const steps = tiers('unitPrice', [10, 50], [50, 40], [null, 30]);
  const parameters = [{ name: 'setup_fee', type: 'NUMBER', defaultValue: 50 }];
  const store = shop(
    [
      monthly('FLAT', 100),
      oneTime('VOLUME', { method: 'VOLUME', tiers: steps }),
      oneTime('TIERED', { method: 'TIERED', tiers: steps }),
      oneTime('LAPTOP', 1000, { options: ['RAM', 'DISK'].map((sku) => ({ sku, linkToBundleQuantity: true })) }),
      oneTime('RAM', 200),
      oneTime('DISK', 150),
      oneTime('CUSTOM', by('base_price * quantity * (1 - customer.volume_discount) + setup_fee'), { parameters }),
    ],
    [],
    {},
    BUYER,
  );

  it('flat, by volume and by tiers', () => {
    const lines = [line('FLAT'), line('VOLUME', 25), line('TIERED', 25)];
    expect(store.totals(lines, { term: 1 })).toEqual(['100.00', '1000.00', '1100.00']);
  });

  it('by configuration', () => {
    const laptops = (count) => store.quote([line('LAPTOP', count, { addOns: [line('RAM'), line('DISK')] })]).totalPrice;
    expect([laptops(1), laptops(2)]).toEqual(['1350.00', '2700.00']);
  });

  it('by formula', () => {
    const lines = [line('CUSTOM', 3), line('CUSTOM', 3, { parameters: { setup_fee: '0' } })];
    expect(store.totals(lines)).toEqual(['305.00', '255.00']);
  });
});

describe('a formula', () => {
  const priced = (formula, only = line('F'), header = {}) =>
    shop([monthly('F', by(formula), { customFields: { base_cost: '6.5' } })], [percentOff('TEN', 10)], {}, BUYER).line(
      only,
      header,
    );

  it('gives one period of the whole line, which is rounded only after the term', () => {
    expect(priced('100 / 3', line('F', 7)).listTotalPrice).toBe('400.00');
  });

  it('runs for each segment, and tags and discounts follow it', () => {
    const ramp = [{ startDate: '2025-07-01', quantity: 20 }];
    const only = line('F', 5, { ramp, discountPercent: 50, ...tagged('TEN') });
    expect(rows(priced('max(quantity, 10) * 2', only))).toEqual([
      ['LIST', '120.00'],
      ['DISCOUNT_TAG', '-12.00'],
      ['LIST', '240.00'],
      ['DISCOUNT_TAG', '-24.00'],
      ['DISCRETIONARY', '-162.00'],
    ]);
  });

  it.each([
    ['product.base_cost * 2', {}, '156.00'],
    ["product.sku == 'F' && customer.country == 'DE' && quote.currency == 'USD' ? 1 : 0", {}, '12.00'],
    ['quote.term', { term: 2, termUnit: 'YEAR' }, '576.00'],
    ['quote.term', { term: null, endDate: '2025-04-01' }, '9.00'],
    ['quote.discountPercent + 1', {}, '12.00'],
    ['quote.discountPercent', { discountPercent: 5 }, '60.00'],
    ['100 - quote.discount_percentage', { customFields: { discount_percentage: 20 } }, '960.00'],
  ])('reads %s', (formula, header, total) => expect(priced(formula, line('F'), header).listTotalPrice).toBe(total));

  it('shows neither its text nor what it read', () => {
    // The basis is for billing, and no schema exposes it.
    const { basis: _basis, ...figures } = priced('product.base_cost * 2');
    const shown = JSON.stringify(figures);
    expect(shown).toContain('List price by formula: 13 × 12 months');
    expect(shown).not.toMatch(/base_cost|6\.5/);
  });

  it.each([
    ['customer.segment_rate', 'customer.segment_rate has no value'],
    ['1 / (quantity - 1)', 'division by zero'],
    ['quantity - 2', 'negative'],
    ['99999999999999 + quantity', 'more than 14 digits'],
    ['product.name', 'product.name must be a number'],
  ])('%s fails, and names the cause', (formula, cause) => {
    expect(shop([monthly('F', by(formula))]).run([line('F')]).errors).toEqual([
      { code: 'EXPRESSION_FAILED', field: ['lines', 0], message: expect.stringContaining(cause) },
    ]);
  });

  it('does not run for a usage line or a bundled option', () => {
    const options = [{ sku: 'F', bundled: true }];
    const store = shop([metered('U', by('1 / 0')), monthly('F', by('1 / 0')), monthly('B', 1, { options })]);
    expect(store.totals([line('U'), line('B')])).toEqual(['0.00', '12.00', '0.00']);
  });

  it.each([
    [{ formula: 'customer.anything * disk' }, []],
    [{}, ['MISSING_PARAMETER formula']],
    [{ formula: 'base_price' }, ['INVALID_EXPRESSION formula']],
    [{ formula: 'ram' }, ['INVALID_EXPRESSION formula']],
    [{ formula: 'disk > 1' }, ['INVALID_EXPRESSION formula']],
    [{ formula: "disk > 1 ? 1 : 'none'" }, ['INVALID_EXPRESSION formula']],
    [{ method: 'UNIT', listPrice: '1', formula: '1' }, ['INVALID_INPUT formula']],
  ])('is checked: %j', (price, expected) => {
    const parameters = [{ name: 'disk', type: 'NUMBER' }];
    expect(brief(checkPrice({ currency: 'USD', method: 'FORMULA', ...price }, { parameters }))).toEqual(expected);
  });
});

describe('parameters', () => {
  const parameters = [
    { name: 'disk', type: 'NUMBER' },
    { name: 'size', type: 'STRING', defaultValue: 'S', allowedValues: ['S', 'L'] },
    { name: 'backup', type: 'BOOLEAN', defaultValue: true },
    { name: 'note', type: 'STRING' },
  ];
  const store = shop([oneTime('VM', by("disk * (size == 'L' ? 2 : 1) + (backup ? 5 : 0)"), { parameters })]);
  const vm = (given) => line('VM', 1, { parameters: given });

  it('come from the line, else from their defaults', () => {
    expect(store.line(vm({ disk: 10.5, size: null }))).toMatchObject({
      totalPrice: '15.50',
      parameters: { disk: '10.5', size: 'S', backup: true },
    });
    expect(store.totals([vm({ disk: '10', size: 'L', backup: false }), vm({ disk: 0 })])).toEqual(['20.00', '5.00']);
  });

  it('must be declared, of their type and allowed', () => {
    expect(store.errors([vm({ disk: 'big', size: 'XL', backup: 'yes', note: 7, ram: 1 }), vm([]), vm({})])).toEqual([
      'INVALID_INPUT lines.1.parameters',
      ...['disk', 'size', 'backup', 'note', 'ram'].map((name) => `INVALID_INPUT lines.0.parameters.${name}`),
      'MISSING_PARAMETER lines.2.parameters.disk',
    ]);
  });

  it('are checked when declared', () => {
    const names = ['quantity', 'min', 'a b', 'constructor', 'twice', 'twice'].map((name) => ({ name, type: 'NUMBER' }));
    const values = { name: 'cores', type: 'NUMBER', defaultValue: 3, allowedValues: [2, 'many'] };
    expect(brief(checkParameters([...names, values]))).toEqual(
      ['0.name', '1.name', '2.name', '3.name', '5.name', '6.allowedValues.1', '6.defaultValue'].map(
        (at) => `INVALID_INPUT ${at}`,
      ),
    );
  });
});

describe('a tier expression', () => {
  const steps = tiers('discountPercent', [60, 0], [120, 10], [null, 20]);
  const heads = (mode, tierExpression = 'customer.heads') =>
    tag('HEADS', 'DISCOUNT', mode, 'QUANTITY', steps, { tierExpression });
  const store = (only, customer = BUYER) =>
    shop([oneTime('KIT', 100, { priceTagCodes: ['HEADS'] })], [only], {}, customer);

  it('picks the tier in place of the quantity', () => {
    expect(store(heads('VOLUME')).totals([line('KIT', 2), line('KIT', 500)])).toEqual(['180.00', '45000.00']);
    expect(store(heads('VOLUME', 'customer.heads + quantity')).totals([line('KIT')])).toEqual(['80.00']);
  });

  it('weights a tiered tag: half of 120 heads lie in the tier with 10% off', () => {
    expect(store(heads('TIERED')).totals([line('KIT', 2)])).toEqual(['190.00']);
    expect(store(heads('TIERED', '0')).totals([line('KIT', 2)])).toEqual(['200.00']);
  });

  it('fails without its value, unless it asks first', () => {
    expect(store(heads('VOLUME'), null).errors([line('KIT')])).toEqual(['EXPRESSION_FAILED lines.0']);
    const guarded = heads('VOLUME', 'has(customer.heads) ? customer.heads : quantity');
    expect(store(guarded, null).totals([line('KIT')])).toEqual(['100.00']);
  });

  it('is checked, and belongs to quantity tags only', () => {
    expect(brief(checkPriceTag(heads('VOLUME', 'disk')))).toEqual(['INVALID_EXPRESSION tierExpression']);
    expect(brief(checkPriceTag({ ...heads('VOLUME'), basis: 'TERM' }))).toEqual(['INVALID_INPUT tierExpression']);
  });
});
