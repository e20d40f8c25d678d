import { expect, test } from 'vitest';
import { line } from '../../support/catalog.js';
import type { Client } from '../../support/client.js';
import { productOf, useTenant } from '../support.js';
import { AMSTERDAM, BASIC, vm } from './plans.js';

let api: Client;
useTenant((owner) => (api = owner));

const load = (plans: unknown, dryRun = false) =>
  api.mutate('servicePlansImport', { plans, dryRun }, 'changes { action key } unchangedCount');

async function monthOf(...lines: object[]) {
  return (await api.preview({ term: 1, lines }, 'lines { totalPrice }')).lines.map(({ totalPrice }) => totalPrice);
}

test('a fixed plan, and one that grows with its disk, become products that can be quoted', async () => {
  await load({ plans: [BASIC, AMSTERDAM] });
  const disk = (quantity: number, vm_disk: number) => line('PLAN-AMSTERDAM', quantity, { parameters: { vm_disk } });
  expect(await monthOf(line('PLAN-BASIC'), line('PLAN-AMSTERDAM'), disk(1, 40), disk(1, 50), disk(3, 50))).toEqual([
    '99.00',
    '49.00',
    '49.00',
    '59.00',
    '177.00',
  ]);
  expect(await productOf(api, 'PLAN-BASIC', 'name description longDescription priceModel')).toEqual({
    name: 'Basic',
    description: 'Virtual Server with Single CPU, 1 GB RAM and 50 GB Disk.',
    longDescription: '<ul><li>Fixed pricing</li><li>Small virtual machine</li><li>Limited storage</li></ul>',
    priceModel: 'RECURRING',
  });
});

test('a dry run writes nothing, and a second import changes nothing', async () => {
  const plans = [BASIC, AMSTERDAM, vm({ paymentStrategy: 'HOURLY', pricingStrategy: 'USAGE' })];
  const created = ['Plan/Month', 'Plan-Hour', 'PLAN-BASIC', 'PLAN-AMSTERDAM', 'PLAN-VM'];
  const changes = created.map((key) => ({ action: 'CREATE', key }));
  expect(await load(plans, true)).toMatchObject({ changes });
  expect(await load(plans)).toMatchObject({ changes });
  expect(await load(plans)).toMatchObject({ changes: [], unchangedCount: 5 });
});

test('a later import takes away what the plan has lost', async () => {
  await load([AMSTERDAM]);
  await load([{ name: 'Amsterdam', free: true }]);
  const product = await productOf(api, 'PLAN-AMSTERDAM', 'description longDescription parameters { name }');
  expect(product).toEqual({ description: null, longDescription: null, parameters: [] });
  expect(await monthOf(line('PLAN-AMSTERDAM'))).toEqual(['0.00']);
});

test('each payment strategy is charged for its own period', async () => {
  const strategies = ['HOURLY', 'WEEKLY', 'YEARLY', 'ONCE'];
  await load(strategies.map((sku) => vm({ amount: { value: 84 }, paymentStrategy: sku }, [], { sku })));
  // January has 744 hours and 31/7 weeks.
  expect(await monthOf(...strategies.map((sku) => line(sku)))).toEqual(['62496.00', '372.00', '7.00', '84.00']);
});

test("a plan is in dollars unless it says otherwise, whatever the tenant's currency, and bullets are not HTML", async () => {
  await api.mutate('tenantUpdate', { input: { currency: 'GBP' } });
  await load([AMSTERDAM, { ...BASIC, metadata: { ...BASIC.metadata, currency: 'EUR', bullets: ['<b> & co'] } }]);
  expect(await productOf(api, 'PLAN-AMSTERDAM', 'prices { currency }')).toEqual({ prices: [{ currency: 'USD' }] });
  expect(await productOf(api, 'PLAN-BASIC', 'longDescription prices { currency }')).toEqual({
    longDescription: '<ul><li>&lt;b&gt; &amp; co</li></ul>',
    prices: [{ currency: 'EUR' }],
  });
});

test('one bad plan stops them all', async () => {
  const plans = { plans: [BASIC, { ...AMSTERDAM, plan_parameters: [] }] };
  expect(await api.refusals('servicePlansImport', { plans })).toContain(
    'INVALID_INPUT plans.plans.1.metadata.prices.base.condition.all.0.gt.0',
  );
  expect(await productOf(api, 'PLAN-BASIC', 'sku')).toBeNull();
});

test('a fault that the rest of the catalog finds points at the plan', async () => {
  await load([vm()]);
  await api.catalog({ offerings: [{ code: 'HOSTING', name: 'Hosting', items: [{ sku: 'PLAN-VM', quantity: 1 }] }] });
  const plans = [BASIC, vm({ paymentStrategy: 'ONCE' })];
  expect(await api.refusals('servicePlansImport', { plans })).toEqual(['IN_USE plans.1']);
});
