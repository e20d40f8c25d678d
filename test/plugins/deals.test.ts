import { describe, expect, test } from 'vitest';
import { staffGet, wordsOf } from '../documents/support.js';
import { bill, close, sumOf } from '../support/billing.js';
import { line, monthly, oneTime } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { share } from '../support/relationships.js';
import { useServer } from '../support/server.js';
import { AFTER, BEFORE, forEachItem, LINE, NEW_QUOTE, overriding, rowsOf, setting, shop, tagOf } from './support.js';

const server = useServer();

const totalsOf = ({ invoices }: { invoices: { totalPrice: string }[] }) => invoices.map((each) => each.totalPrice);
const wordsOn = async (owner: Client, id: string) => wordsOf(await (await staffGet(owner, id, 'preview')).text());

async function billed(owner: Client, id: string, through: string) {
  const contract = await close(owner, id);
  return totalsOf(await bill(owner, through, contract.accountId));
}

describe('a new quote', () => {
  test('is explained, taxed and billed as the plugin left it, even once the plugin is gone', async () => {
    const { owner, plugin } = await shop(server);
    await owner.catalog({
      taxRates: [{ taxCode: 'SOFT', percent: 20 }],
      products: [monthly('APP', 100, { taxCode: 'SOFT' })],
    });
    const id = await plugin('Cap', AFTER, overriding('totalPrice: Math.min(part.totalPrice, 1000)'), NEW_QUOTE);
    const quote = await owner.quote(
      { discountPercent: 10, billingPeriod: 'QUARTERLY', lines: [line('APP'), line('PRO')] },
      `totalPrice taxAmount metrics { mrr acv } lines { ${LINE} }`,
    );
    // 1000 and 30 × 12 × 0.9.
    expect(quote).toMatchObject({
      totalPrice: '1324.00',
      taxAmount: '200.00',
      metrics: { mrr: '110.33', acv: '1324.00' },
    });
    expect(rowsOf(quote.lines[0])).toEqual(['LIST 1200.00', 'DISCRETIONARY -120.00', 'PLUGIN -80.00']);
    expect(await wordsOn(owner, quote.id)).toMatch(/10% off −120.00 Plugin Cap: makes it 1,000.00 −80.00 PRO/);
    await owner.mutate('pluginDelete', { id });
    expect(await billed(owner, quote.id, '2025-12-31')).toEqual(['331.00', '331.00', '331.00', '331.00']);
  });

  test("has the engine's own figures where a plugin sets the prices that it had", async () => {
    const { owner, plugin } = await shop(server);
    await owner.products(oneTime('SETUP', 99.99), monthly('ODD', 9.99, { freeTrialLength: 10, freeTrialUnit: 'DAY' }));
    const input = {
      term: 18,
      billingDay: 15,
      lines: [line('SUITE', 3, { startDate: '2025-02-07' }), line('SETUP'), line('ODD', 7, { freeTrial: true })],
    };
    const figures = 'totalPrice subtotal discountPercent startDate endDate term metrics { mrr arr acv tcv }';
    const each = `${figures} quantity listUnitPrice netUnitPrice method segments { months totalPrice mrr }`;
    const selection = `${figures} lines { ${each} children { ${each} } }`;
    const plain = await owner.preview(input, selection);
    await plugin('Same', BEFORE, setting('netSalesPrice: item.netSalesPrice'), NEW_QUOTE);
    expect(await owner.preview(input, selection)).toEqual(plain);
  });

  test('keeps a price override through later edits', async () => {
    const { owner, plugin } = await shop(server);
    await plugin('Dearer', BEFORE, setting('listPrice: item.listPrice * 2'), NEW_QUOTE);
    await owner.catalog({
      products: [monthly('CARE', 1)],
      relationships: [share('CARE', 'CARE', 10, { scope: 'QUOTE', target: { skus: ['PRO'] } })],
    });
    const selection = 'lines { discountSource } messages { code }';
    const { id, ...first } = await owner.quote(
      { lines: [line('PRO'), line('CARE', 1, { priceOverride: 45 })] },
      selection,
    );
    expect(first.lines[1].discountSource).toBe('OVERRIDE');
    const edit = await owner.mutate('quoteUpdate', { id, input: { name: 'Renamed' } }, `quote { ${selection} }`);
    expect(edit.quote).toEqual(first);
  });

  test('moves a percent-of-total line with a target that starts later', async () => {
    const { owner, plugin } = await shop(server);
    await owner.catalog({
      products: [monthly('CARE', 1)],
      relationships: [share('CARE', 'CARE', 10, { scope: 'QUOTE', target: { skus: ['PRO'] } })],
    });
    const code = `if (item.product.sku === 'PRO') $$updatedLineItems.push({ id: item.id, netSalesPrice: 20 });`;
    await plugin('Pro', BEFORE, forEachItem(code), NEW_QUOTE);
    const lines = [line('PRO', 1, { startDate: '2025-07-01', endDate: '2026-01-01' }), line('CARE')];
    const quote = await owner.quote({ lines }, 'totalPrice');
    expect(quote.totalPrice).toBe('132.00'); // 20 × 6, and 10% of that
    expect(await billed(owner, quote.id, '2025-12-31')).toEqual([...Array(6).fill('1.00'), ...Array(6).fill('21.00')]);
  });

  test("bills an evergreen line by a plugin's ramp", async () => {
    const { owner, plugin } = await shop(server);
    const ramp = tagOf([{ endUnit: 2, discountPercentage: 50 }], { priceType: 'Ramp', priceDimensionType: 'Term' });
    await plugin('Welcome', BEFORE, setting(`priceTags: [${ramp}]`), NEW_QUOTE);
    const { id } = await owner.quote({ term: null, evergreen: true, lines: [line('PRO')] });
    expect(await billed(owner, id, '2025-03-01')).toEqual(['15.00', '15.00', '30.00']);
  });

  test('shows and bills usage at the rate that a plugin worked out from its own', async () => {
    const { owner, plugin } = await shop(server);
    await owner.products({
      sku: 'CALLS',
      name: 'Calls',
      priceModel: 'USAGE',
      prices: [{ uom: 'Each', listPrice: 0.5 }],
    });
    await plugin('Half', BEFORE, setting('netSalesPrice: item.netSalesPrice / 2'), NEW_QUOTE);
    const quote = await owner.quote({ lines: [line('CALLS')] }, `lines { ${LINE} }`);
    expect(quote.lines[0].waterfall.at(-1).description).toBe('Plugin Half: makes it 0.25 each');
    expect(await wordsOn(owner, quote.id)).toContain('0.25 each By usage');
    const { subscriptions, accountId } = await close(owner, quote.id);
    const event = { id: '1', subscriptionId: subscriptions[0].id, occurredAt: '2025-01-10T00:00:00Z', quantity: 100 };
    await owner.mutate('usageRecord', { events: [event] });
    expect(totalsOf(await bill(owner, '2025-02-01', accountId))).toEqual(['25.00']);
  });
});

test('a plugin answers for its own part of a stretch that a later change cut, and billing agrees', async () => {
  const { owner, plugin, amend, sub } = await shop(server, [line('PRO')]);
  await plugin('Cap', AFTER, overriding('totalPrice: 100'));
  const { quote } = await amend(
    '2025-07-01',
    { updateQuantity: { ...sub(), quantity: 2 } },
    { cancel: { ...sub(), effectiveDate: '2025-10-01' } },
  );
  expect(rowsOf(quote.lines[0])).toEqual(['LIST 360.00', 'CUT -180.00', 'LIST 180.00', 'PLUGIN -80.00']);
  await owner.mutate('amendmentProcess', { id: quote.id });
  expect(sumOf(totalsOf(await bill(owner, '2025-12-31')))).toBe(28_000n);
});

describe('approval rules', () => {
  const RULES = [
    { name: 'percent', type: 'DISCOUNT_PCT', threshold: 20 },
    { name: 'amount', type: 'DISCOUNT_AMOUNT', threshold: 70 },
    { name: 'custom', type: 'CUSTOM', condition: 'quote.discountPercent > 20' },
  ];

  /** The rules that a year of PRO, at 360, matches as a new quote and as an addition. */
  async function matches(trigger: string, code: string, discountPercent?: number) {
    const { owner, plugin, inputOf } = await shop(server);
    for (const rule of RULES) await owner.mutate('approvalRuleCreate', { input: { ...rule, role: 'APPROVER' } });
    await plugin('Changes', trigger, code);
    await plugin('Quotes', trigger, code, NEW_QUOTE);
    const pro = line('PRO', 1, { discountPercent });
    const selection = 'requiredApprovals { reasons { ruleName } }';
    const input = inputOf('2025-01-01', [{ add: pro }]);
    const quotes = [
      await owner.quote({ lines: [pro] }, selection),
      (await owner.mutate('amendmentCreate', { input }, `quote { ${selection} }`)).quote,
    ];
    return quotes.map(({ requiredApprovals }) => requiredApprovals[0]?.reasons.length ?? 0);
  }

  test.each([
    [AFTER, overriding('discountPercentage: 90')],
    [AFTER, overriding('totalPrice: 1')],
    [BEFORE, setting('netSalesPrice: 1')],
  ])('pass over what a plugin takes off: %s %s', async (trigger, code) => {
    expect(await matches(trigger, code)).toEqual([0, 0]);
    expect(await matches(trigger, code, 15)).toEqual([0, 0]);
  });

  test.each([
    [AFTER, overriding('totalPrice: part.totalPrice - 1')],
    [BEFORE, setting('netSalesPrice: item.netSalesPrice / 10')],
  ])("still see a seller's discount that a plugin builds on: %s %s", async (trigger, code) => {
    expect(await matches(trigger, code, 25)).toEqual([3, 3]);
  });
});

test('an automatic renewal runs the plugins', async () => {
  const { owner, plugin, contract } = await shop(server, [line('SEAT', 5, { autoRenew: true })]);
  await plugin('Agreed', BEFORE, setting('netSalesPrice: 42'));
  server.now = '2026-03-12T12:00:00.000Z';
  await server.runJobs();
  expect(await owner.query('contract', { id: contract.id }, 'totalPrice')).toEqual({ totalPrice: '710.00' });
});
