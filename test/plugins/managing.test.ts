import { expect, test } from 'vitest';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';
import { addPlugin, BEFORE, messagesOf, NEW_QUOTE, setting, shop } from './support.js';

const server = useServer();

test('plugins run by sequence and then by age, while they are active', async () => {
  const { owner, plugin, renew } = await shop(server);
  const price = async () => (await renew()).quote.delta.tcv;
  const listed = async (filter = {}) =>
    (await owner.query('plugins', { filter }, 'nodes { name }')).nodes.map(({ name }: { name: string }) => name);
  expect(await price()).toBe('400.00');
  const set = await plugin('Set', BEFORE, setting('netSalesPrice: 60'));
  const half = await plugin('Half', BEFORE, setting('netSalesPrice: item.netSalesPrice / 2'));
  expect([await price(), await listed()]).toEqual(['150.00', ['Set', 'Half']]);

  await owner.mutate('pluginUpdate', { id: set, input: { sequence: 1 } });
  expect([await price(), await listed()]).toEqual(['300.00', ['Half', 'Set']]);
  await owner.mutate('pluginUpdate', { id: set, input: { active: false } });
  expect([await price(), await listed({ active: false })]).toEqual(['200.00', ['Set']]);
  await owner.mutate('pluginDelete', { id: half });
  expect(await price()).toBe('400.00');
});

test('each type runs for its own kind of quote, and for its own tenant', async () => {
  const [{ owner, plugin, renew }, other] = [await shop(server), await shop(server)];
  const id = await plugin('Changes', BEFORE, setting('netSalesPrice: 1'));
  await plugin('Quotes', BEFORE, setting('netSalesPrice: 2'), NEW_QUOTE);
  const lines = [line('SEAT')];
  expect([(await renew()).quote.delta.tcv, (await owner.preview({ lines })).totalPrice]).toEqual(['5.00', '2.00']);
  expect((await other.renew()).quote.delta.tcv).toBe('400.00');
  expect(await other.owner.refusals('pluginDelete', { id })).toEqual(['NOT_FOUND id']);

  await owner.publish('SEAT');
  const basket = await owner.storefront.mutate(
    'quotePreview',
    { input: { startDate: '2025-01-01', term: 12, lines } },
    'quote { totalPrice }',
  );
  expect(basket.quote.totalPrice).toBe('100.00');
});

test('code is compiled, and not run, when it is saved', async () => {
  const owner = await server.newTenant();
  const id = await addPlugin(owner, 'Spin', BEFORE, 'for (;;) {}');
  const { errors } = await owner.attempt('pluginUpdate', { id, input: { code: 'var a;\nvar b = ;' } });
  expect(errors).toMatchObject([{ code: 'INVALID_INPUT', field: ['input', 'code'] }]);
  expect(errors[0].message).toMatch(/SyntaxError.*line 2/);
  for (const code of ['return 1', `import fs from 'node:fs'`, ' ']) {
    const input = { name: 'Bad', trigger: BEFORE, code };
    expect(await owner.refusals('pluginCreate', { input })).toEqual(['INVALID_INPUT input.code']);
  }
  expect((await owner.query('plugins', {}, 'nodes { code type active version }')).nodes).toEqual([
    { code: 'for (;;) {}', type: 'CHANGE_ORDER', active: true, version: 1 },
  ]);
});

test('a tenant has at most 50', async () => {
  const owner = await server.newTenant();
  for (let i = 0; i < 50; i++) await addPlugin(owner, `P${i}`, BEFORE, ';');
  const input = { name: 'One more', trigger: BEFORE, code: ';' };
  expect(await owner.refusals('pluginCreate', { input })).toEqual(['LIMIT_EXCEEDED input']);
});

test('without plugins, pricing does not ask the database for them again', async () => {
  const { owner } = await shop(server);
  const statements = await server.statementsOf(() => owner.quote({ lines: [line('SEAT')] }));
  expect(statements.filter((sql) => sql.includes('"plugins"'))).toEqual([]);
  expect(statements.filter((sql) => /^(BEGIN|START)/.test(sql))).toHaveLength(2); // the account and the quote
});

test('a partner is priced by plugins, and hears nothing that they say', async () => {
  const { owner, plugin } = await shop(server);
  await owner.publish('SEAT');
  const partner = await owner.as('PARTNER');
  const code = `console.debug('cost 3');
    if ($$headerObject.lineItems[0].quantity > 1) throw new Error('below cost 3');
    ${setting('netSalesPrice: 9, margin: 6')}`;
  await plugin('Margin', BEFORE, code, NEW_QUOTE);
  const preview = (client: typeof owner, seats: number) =>
    client.attempt(
      'quotePreview',
      { input: { startDate: '2025-01-01', term: 12, lines: [line('SEAT', seats)] } },
      'quote { totalPrice }',
    );

  expect((await preview(owner, 1)).warnings).toMatchObject([
    { code: 'PLUGIN_LOG', message: 'Margin: cost 3' },
    { code: 'PLUGIN_MISTAKE' },
  ]);
  expect(await preview(partner, 1)).toEqual({ quote: { totalPrice: '9.00' }, errors: [], warnings: [] });
  expect(messagesOf((await preview(owner, 2)).errors)).toEqual([
    'The plugin "Margin" threw Error: below cost 3 (line 2).',
  ]);
  expect(messagesOf((await preview(partner, 2)).errors)).toEqual(['The plugin "Margin" failed. Ask the seller.']);
});
