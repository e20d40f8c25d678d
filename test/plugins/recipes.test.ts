import { describe, expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import {
  AFTER,
  BEFORE,
  forEachItem,
  messagesOf,
  overriding,
  rowsOf,
  setting,
  shop,
  tagOf,
  TEN_OFF,
} from './support.js';

const server = useServer();

/** What the renewal of 5 seats adds with these plugins. Without any it is 400. */
async function renewalWith(...plugins: [trigger: string, code: string][]) {
  const { plugin, renew } = await shop(server);
  for (const [i, [trigger, code]] of plugins.entries()) await plugin('ABC'[i]!, trigger, code);
  const { quote, errors, warnings } = await renew();
  expect(errors).toEqual([]);
  // The first year has two rows.
  const rows = rowsOf(quote.lines[0]).slice(2);
  return { ...quote.delta, rows, line: quote.lines[0], warnings: messagesOf(warnings) };
}

describe('what plugins are for', () => {
  test('a negotiated price on renewal', async () => {
    const renewal = await renewalWith([BEFORE, setting('netSalesPrice: 42')]);
    expect(renewal).toMatchObject({ tcv: '210.00', arr: '-190.00', warnings: [] });
    expect(renewal.rows).toEqual(['LIST 500.00', 'DISCOUNT_TAG -100.00', 'PLUGIN -190.00']);
    expect(renewal.line.waterfall.at(-1)).toMatchObject({
      description: 'Plugin A: makes it 210.00',
      runningTotal: '610.00',
    });
  });

  test.each([
    ['Math.min(part.totalPrice, 333.33)', '333.33'],
    ['Math.min(part.totalPrice, 1000)', '400.00'],
    ['1000', '1000.00'],
  ])('a total of %s', async (total, tcv) => {
    expect(await renewalWith([AFTER, overriding(`totalPrice: ${total}`)])).toMatchObject({ tcv, warnings: [] });
  });

  test.each(['priceTags', 'priceDimensions'])('a loyalty tag, written to %s', async (field) => {
    const renewal = await renewalWith([BEFORE, setting(`${field}: [...item.priceTags, ${TEN_OFF}]`)]);
    // 100 off the first year, and 500 − 500 × 0.8 × 0.9 off the second.
    expect(renewal).toMatchObject({ tcv: '360.00', line: { systemDiscountAmount: '240.00' }, warnings: [] });
  });

  test('a price for one child of a bundle', async () => {
    const { plugin, renew } = await shop(server, [line('SUITE')]);
    const code = `const disk = item.childrenLineItems.find((child) => child.product.sku === 'DISK');
      $$updatedLineItems.push({ id: disk.id, netSalesPrice: 1 });`;
    await plugin('Cheap disk', BEFORE, forEachItem(code));
    const { quote } = await renew();
    expect(quote.delta.tcv).toBe('696.00'); // (50 + 1 + 7) × 12
    expect(quote.lines[0]).toMatchObject({
      totalPrice: '1200.00',
      children: [{ totalPrice: '72.00' }, { totalPrice: '168.00' }, { totalPrice: '0.00' }],
    });
  });

  test('a price for renewals alone', async () => {
    const { plugin, renew, amend, sub } = await shop(server);
    const code = `if (item.changeRequests.some((request) => request.changeType === 'Renew'))
      $$updatedLineItems.push({ id: item.id, netSalesPrice: 77 });`;
    await plugin('Renewals', BEFORE, forEachItem(code));
    expect((await renew()).quote.delta.tcv).toBe('385.00');
    const more = await amend('2025-07-01', { updateQuantity: { ...sub(), delta: 5 } });
    expect(more.quote.delta.tcv).toBe('200.00'); // 5 × 80 for half a year
  });

  test('the end of a promotion', async () => {
    const code = setting(`priceTags: item.priceTags.filter((tag) => tag.recordType !== 'DiscountDimension')`);
    expect(await renewalWith([BEFORE, code])).toMatchObject({
      tcv: '500.00',
      line: { systemDiscountAmount: '100.00' },
    });
  });

  test('a percentage off the subtotal', async () => {
    const renewal = await renewalWith([AFTER, overriding('discountPercentage: 25')]);
    expect(renewal).toMatchObject({ tcv: '300.00', line: { discountAmount: '100.00' } });
  });

  test('another list price, which the tags then work on', async () => {
    expect(await renewalWith([BEFORE, setting('listPrice: 200')])).toMatchObject({ tcv: '800.00' });
  });
});

describe('several plugins', () => {
  test('chain before the calculation, each with its row', async () => {
    const half = setting('netSalesPrice: item.netSalesPrice / 2');
    const { tcv, rows } = await renewalWith([BEFORE, setting('netSalesPrice: 60')], [BEFORE, half]);
    expect([tcv, ...rows.slice(2)]).toEqual(['150.00', 'PLUGIN -100.00', 'PLUGIN -150.00']);
  });

  test('after it see what those before it did, whichever was made first', async () => {
    const after = overriding('totalPrice: part.subtotal - 1');
    const renewal = await renewalWith([AFTER, after], [BEFORE, setting(`priceTags: [${TEN_OFF}]`)]);
    expect(renewal.tcv).toBe('449.00');
  });

  test.each([
    ['netSalesPrice: 10, discountPercentage: 50, discountAmount: 30, totalPrice: 7', '50.00'],
    ['discountPercentage: 50, discountAmount: 30, totalPrice: 7', '200.00'],
    ['discountAmount: 30, totalPrice: 7', '370.00'],
    ['netSalesPrice: 0, totalPrice: 7', '0.00'],
    ['netSalesPrice: null, totalPrice: 7', '7.00'],
  ])('of %s, the first counts', async (fields, tcv) => {
    expect(await renewalWith([AFTER, overriding(fields)])).toMatchObject({ tcv });
  });

  test('an empty override takes nothing from an earlier plugin', async () => {
    const renewal = await renewalWith([AFTER, overriding('totalPrice: 300')], [AFTER, overriding('')]);
    expect(renewal).toMatchObject({ tcv: '300.00', warnings: [] });
  });
});

describe('mistakes', () => {
  test.each([
    [
      'flat fields after the calculation',
      AFTER,
      forEachItem('$$updatedLineItemPrices.push({ id: item.id, totalPrice: 1 });'),
      'set totalPrice on a line item, where it is ignored. Put overrides in changeItems.',
    ],
    [
      'changeType on a line item',
      BEFORE,
      forEachItem(`if (item.changeType === 'Renew') $$updatedLineItems.push({ id: item.id, netSalesPrice: 1 });`),
      'read changeType on a line item, which has none. Read changeType in its changeRequests.',
    ],
    [
      'the earlier output after the calculation',
      AFTER,
      setting('netSalesPrice: 1'),
      'wrote to $$updatedLineItems, which its trigger ignores. Write to $$updatedLineItemPrices.',
    ],
    [
      'the later output before it',
      BEFORE,
      `$$updatedLineItemPrices.push({ id: '1', changeItems: [{ totalPrice: 1 }] });`,
      'wrote to $$updatedLineItemPrices, which its trigger ignores. Write to $$updatedLineItems.',
    ],
    [
      'changing the input',
      BEFORE,
      forEachItem(`item.priceTags.push(${TEN_OFF});`),
      'changed $$headerObject, which has no effect by itself. Change a copy, and push it to $$updatedLineItems.',
    ],
    [
      'changeItems before the calculation',
      BEFORE,
      forEachItem('if (item.changeItems) throw 1;'),
      'read changeItems, which exist only after the calculation.',
    ],
    ['a misspelt field', BEFORE, setting('netPrice: 1'), 'set netPrice, which is ignored before the calculation.'],
    [
      'too many change items',
      AFTER,
      `$$updatedLineItemPrices.push({ id: '1', changeItems: [{}, { totalPrice: 1 }] });`,
      'gave SEAT more changeItems than its 1. The rest are ignored.',
    ],
  ])('%s: no effect, and a warning', async (_what, trigger, code, warning) => {
    expect(await renewalWith([trigger, code])).toMatchObject({
      tcv: '400.00',
      warnings: [`The plugin "A" ${warning}`],
    });
  });

  test('a changed input does not reach the next plugin', async () => {
    const next = setting('netSalesPrice: item.quantity');
    expect((await renewalWith([BEFORE, forEachItem('item.quantity = 9;')], [BEFORE, next])).tcv).toBe('25.00');
  });

  test('expecting a chain after the calculation: the last wins, even with a weaker field', async () => {
    const [first, second] = [overriding('netSalesPrice: 10'), overriding('totalPrice: part.totalPrice / 2')];
    expect(await renewalWith([AFTER, first], [AFTER, second])).toMatchObject({
      tcv: '200.00',
      rows: ['LIST 500.00', 'DISCOUNT_TAG -100.00', 'PLUGIN -200.00'],
      warnings: ['The plugin "B" replaced an override of "A". After the calculation, plugins do not chain.'],
    });
  });

  test.each([
    'const $$updatedLineItems = $$headerObject.lineItems.map(({ id }) => ({ id: `${id}`, netSalesPrice: 2 ** 3 }));',
    'var items = $$headerObject.lineItems || []; $$updatedLineItems.push({ id: items[0].id, netSalesPrice: 8 });',
  ])('modern syntax is none, nor is old: %s', async (code) => {
    expect(await renewalWith([BEFORE, code])).toMatchObject({ tcv: '40.00', warnings: [] });
  });

  test('a price for what the change only ends', async () => {
    const { plugin, amend, sub } = await shop(server);
    await plugin('A', BEFORE, setting('netSalesPrice: 1'));
    const { quote, warnings } = await amend('2025-07-01', { cancel: sub() });
    expect(quote.delta.tcv).toBe('-200.00');
    expect(warnings).toMatchObject([
      {
        code: 'PLUGIN_MISTAKE',
        message: 'The plugin "A" had no effect on SEAT, since this change prices no part of it.',
      },
    ]);
  });
});

describe('tags', () => {
  const only = (tag: string) => setting(`priceTags: [${tag}]`);

  test.each([
    // 2 × 100 + 3 × 50
    [
      'with ends',
      tagOf([
        { startUnit: 0, endUnit: 2 },
        { startUnit: 3, discountPercentage: 50 },
      ]),
      '350.00',
    ],
    [
      'without',
      tagOf([
        { startUnit: 1, discountPercentage: 0 },
        { startUnit: 3, discountPercentage: 50 },
      ]),
      '350.00',
    ],
    ['that start late', tagOf([{ startUnit: 3, discountPercentage: 50 }]), '350.00'],
    ['by volume', tagOf([{ startUnit: 5, discountPercentage: 50 }], { priceType: 'Volume' }), '250.00'],
    ['out of reach', tagOf([{ startUnit: 6, discountPercentage: 50 }], { priceType: 'Volume' }), '500.00'],
    ['with a flat amount', tagOf([{ chargeModel: 'FlatFee', discountAmount: 30 }]), '470.00'],
    ['of a price', tagOf([{ amount: 11 }], { recordType: 'PriceDimension' }), '55.00'],
    ['of an inactive tag', tagOf([{ discountPercentage: 50 }], { active: false }), '500.00'],
  ])('tiers %s', async (_how, tag, tcv) => {
    expect(await renewalWith([BEFORE, only(tag)])).toMatchObject({ tcv });
  });

  test('a ramp cuts the new term, and its row is in the part that it changes', async () => {
    const ramp = tagOf([{ endUnit: 18, discountPercentage: 60 }, { discountPercentage: 20 }], {
      priceType: 'Ramp',
      priceDimensionType: 'Term',
    });
    expect((await renewalWith([BEFORE, only(ramp)])).rows).toEqual([
      ...['LIST 250.00', 'DISCOUNT_TAG -50.00', 'PLUGIN -100.00'],
      ...['LIST 250.00', 'DISCOUNT_TAG -50.00'],
    ]);
  });

  test('an edited tag takes effect', async () => {
    const code = setting(
      'priceTags: item.priceTags.map((tag) => ({ ...tag, priceTiers: [{ discountPercentage: 5 }] }))',
    );
    expect((await renewalWith([BEFORE, code])).tcv).toBe('475.00');
  });

  test("an unchanged tag stays the catalog's, and the plugin's own does not pile up", async () => {
    const { owner, plugin, amend, sub } = await shop(server);
    await plugin('Loyalty', BEFORE, setting(`priceTags: [...item.priceTags, ${TEN_OFF}]`));
    const first = await amend('2025-07-01', { updateQuantity: { ...sub(), quantity: 10 } });
    await owner.mutate('amendmentProcess', { id: first.quote.id });
    const { quote } = await amend('2026-01-01', { renew: { ...sub(), term: 12 } });
    expect(quote.delta.tcv).toBe('720.00'); // 1000 × 0.8 × 0.9
    const { lines } = await owner.query('quote', { id: quote.id }, 'lines { appliedPriceTags { name amount } }');
    expect(lines[0].appliedPriceTags).toEqual([
      { name: 'INTRO', amount: '-350.00' },
      { name: 'Plugin Loyalty', amount: '-80.00' },
    ]);
  });
});
