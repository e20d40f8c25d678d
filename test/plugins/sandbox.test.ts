import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { line } from '../support/catalog.js';
import { race, times } from '../support/outcomes.js';
import { useServer } from '../support/server.js';
import { AFTER, BEFORE, messagesOf, NEW_QUOTE, overriding, setting, shop, tagOf } from './support.js';

const server = useServer();
let at: Awaited<ReturnType<typeof shop>>;
let id: string;

beforeAll(async () => {
  at = await shop(server);
  id = await at.plugin('Suspect', BEFORE, ';');
});
afterEach(() => void vi.restoreAllMocks());

async function renewWith(code: string, trigger = BEFORE) {
  await at.owner.mutate('pluginUpdate', { id, input: { code, trigger } });
  return at.renew();
}

const FALLING = tagOf([{ endUnit: 5 }, { endUnit: 2 }]);

test.each([
  ['an error', `throw new Error('No renewals in winter')`, 'threw Error: No renewals in winter (line 1)'],
  ['an endless loop', 'for (;;) try { for (;;); } catch {}', 'ran for more than 2000 ms'],
  ['an endless built-in', 'Array.prototype.indexOf.call({ length: 2 ** 52 }, 1)', 'ran for more than 2000 ms'],
  ['a memory hog', 'const all = []; for (;;) all.push(new ArrayBuffer(2e7));', 'needed more than 64 MiB'],
  ['one huge buffer', 'new ArrayBuffer(1e9)', 'needed more than 64 MiB'],
  ['deep recursion', 'const down = () => down() + 1; down();', 'too deeply'],
  ['deep data', `JSON.parse('['.repeat(1e5))`, 'too deeply'],
  ['too much output', `$$updatedLineItems.push('x'.repeat(5e6))`, 'more than 4000000 characters'],
  ['too many entries', '$$updatedLineItems = Array(1e5).fill(1)', 'must have at most 20000 items'],
  ['a promise', 'Promise.resolve().then(() => 1)', 'left work to a promise'],
  ['a rejection', `(async () => { throw new Error('late'); })()`, 'threw Error: late'],
  ['no list', '$$updatedLineItems = 5', '$$updatedLineItems must be a list'],
  ['no object', '$$updatedLineItems.push(null)', '$$updatedLineItems[0] must be an object'],
  ['no ID', '$$updatedLineItems.push({ netSalesPrice: 1 })', '[0].id must be the id of a line item'],
  ['an unknown ID', `$$updatedLineItems.push({ id: '7' })`, '[0].id is not the id of a line item'],
  ['a cycle', '$$updatedLineItems.push($$updatedLineItems)', 'circular'],
  ['NaN', setting('netSalesPrice: item.price * 2'), 'netSalesPrice must be a finite number'],
  ['a text for a number', setting(`listPrice: '5'`), 'listPrice must be a finite number'],
  ['a negative price', setting('netSalesPrice: -1'), 'netSalesPrice must be 0 or more'],
  ['a vast price', setting('netSalesPrice: 1e14'), 'at most 14 digits'],
  ['half a tag', setting('priceTags: [{}]'), 'recordType must be one of PriceDimension, DiscountDimension'],
  ['falling tiers', setting(`priceTags: [${FALLING}]`), 'Tiers must rise'],
  ['a percentage over 100', overriding('discountPercentage: 101'), 'must be from 0 to 100', AFTER],
  ['a discount over the subtotal', overriding('discountAmount: 401'), 'more than its subtotal of 400.00', AFTER],
])('%s fails that change, and no other', async (_what, code, message, trigger = BEFORE) => {
  const count = async () => (await at.owner.query('quotes', {}, 'totalCount')).totalCount;
  const before = await count();
  const { errors } = await renewWith(code, trigger);
  expect(errors).toMatchObject([{ code: 'PLUGIN_FAILED', message: expect.stringMatching(/^The plugin "Suspect" /) }]);
  expect(errors[0].message).toContain(message);
  expect(await count()).toBe(before);
  expect((await renewWith(setting('netSalesPrice: 2'))).quote.delta.tcv).toBe('10.00');
});

test('a plugin sees nothing of the host, or of an earlier run', async () => {
  const code = `const global = Function('return this')();
    const names = ['process', 'require', 'fetch', 'setTimeout', 'std', 'os', 'WebAssembly', 'left', 'Math'];
    console.debug(names.filter((name) => name in global), console.debug.constructor('return typeof process')());
    Object.prototype.left = 1;`;
  await renewWith(code);
  expect(messagesOf((await at.renew()).warnings)).toEqual(['Suspect: ["Math"] undefined']);
});

test('logs are bounded, and can be stored', async () => {
  await renewWith(`for (let i = 0; i < 500; i++) console.debug('a' + '😀'.repeat(2000));`);
  const input = at.inputOf('2026-01-01', [{ renew: at.sub() }]);
  const { warnings } = await at.owner.mutate('amendmentCreate', { input, idempotencyKey: 'logs' });
  expect(messagesOf(warnings)).toEqual(times(100, () => `Suspect: a${'😀'.repeat(499)}\uFFFD`));
});

test.each([
  ['0.1 + 0.2', '0.3'],
  ['1 / 3', '0.33333333'],
  ['5e-9', '0.00000001'],
  ['12345678901.23', '12345678901.23'],
])('the number %s comes back as %s', async (number, netUnitPrice) => {
  const input = { trigger: BEFORE, code: setting(`netSalesPrice: ${number}`) };
  const quote = { startDate: '2025-01-01', term: 12, lines: [line('SEAT', 100_000_000)] };
  const tried = await at.owner.mutate('pluginTry', { input: { ...input, quote } }, 'quote { lines { netUnitPrice } }');
  expect(tried.quote.lines).toEqual([{ netUnitPrice }]);
});

const busyFor = (ms: number) => `const end = Date.now() + ${ms}; while (Date.now() < end);`;

/** Resolves once the next plugin has been handed to the sandbox. */
function watchRuns() {
  const runs = vi.spyOn(server.running.services.sandbox, 'run');
  return { runs, started: () => vi.waitFor(() => expect(runs).toHaveBeenCalled(), { timeout: 10_000, interval: 5 }) };
}

test('while a slow plugin runs, a read and a write that needs the whole tenant finish', async () => {
  const { owner, plugin, renew } = await shop(server);
  await plugin('Slow', BEFORE, busyFor(1500) + setting('netSalesPrice: 2'));
  const { runs, started } = watchRuns();
  const slow = renew();
  await started();
  await sleep(50);
  await owner.mutate('featureCreate', { input: { code: 'MEANWHILE', name: 'Meanwhile' } });
  expect(await owner.query('features', {}, 'totalCount')).toEqual({ totalCount: 1 });
  expect(runs.mock.settledResults.filter(({ type }) => type === 'fulfilled')).toEqual([]);
  expect((await slow).quote.delta.tcv).toBe('10.00');
  expect(runs).toHaveBeenCalledTimes(1);
});

test('a price that changes meanwhile is put to the plugin again', async () => {
  const { owner, plugin, renew } = await shop(server);
  await plugin('Slow', BEFORE, busyFor(700) + setting('netSalesPrice: item.listPrice / 2'));
  const { nodes } = await owner.query('products', { search: 'SEAT' }, 'nodes { prices { id } }');
  const { started } = watchRuns();
  const slow = renew();
  await started();
  await owner.mutate('priceUpdate', { id: nodes[0].prices[0].id, input: { listPrice: 300 } });
  expect((await slow).quote.delta.tcv).toBe('750.00');
});

test('three plugins on new lines run once each, for one more transaction, and warnings are not doubled', async () => {
  const { owner, plugin, inputOf } = await shop(server);
  for (const name of 'AB') await plugin(name, BEFORE, setting('netSalesPrice: item.netSalesPrice - 1'));
  await plugin('C', AFTER, overriding('discountAmount: Math.ceil(Math.random())'));
  const { runs } = watchRuns();
  const input = inputOf('2025-07-01', [{ add: { sku: 'SUITE' } }]);
  const statements = await server.statementsOf(async () => {
    expect(await owner.mutate('amendmentCreate', { input }, 'quote { delta { tcv } }')).toMatchObject({
      quote: { delta: { tcv: '359.00' } }, // (48 + 5 + 7) × 6 − 1
      warnings: [{ code: 'DEFAULT_VALUE_APPLIED' }],
    });
  });
  expect(runs).toHaveBeenCalledTimes(3);
  expect(statements.filter((sql) => /^(BEGIN|START)/.test(sql))).toHaveLength(2);
});

test('racing edits of one quote all land, and racing retries make one quote', async () => {
  const { owner, plugin, inputOf, sub } = await shop(server);
  await plugin('Quotes', BEFORE, setting('netSalesPrice: 1'), NEW_QUOTE);
  await plugin('Changes', BEFORE, setting('netSalesPrice: 1'));
  const { id } = await owner.quote({ lines: [line('SEAT')] });
  const edits = times(5, () => owner.attempt('quoteLinesAdd', { id, lines: [line('SEAT')] }));
  expect(await race(edits)).toEqual(times(5, () => 'ok'));
  expect(await owner.query('quote', { id }, 'totalPrice')).toEqual({ totalPrice: '6.00' });

  const args = { input: inputOf('2026-01-01', [{ renew: sub() }]), idempotencyKey: 'once' };
  const made = await Promise.all(times(4, () => owner.mutate('amendmentCreate', args, 'quote { id }')));
  expect(new Set(made.map(({ quote }) => quote.id)).size).toBe(1);
});
