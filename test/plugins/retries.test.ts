import { expect, test } from 'vitest';
import { inputOf, readContract, seats } from '../amendments/support.js';
import { AMEND, buy } from '../checkout/support.js';
import { line, monthly } from '../support/catalog.js';
import { times } from '../support/outcomes.js';
import { usePayingServer } from '../support/paying-server.js';
import { addPlugin, AFTER, NEW_QUOTE, overriding } from './support.js';

const { server, stripe } = usePayingServer();

test('transactions that start over for a plugin sell, amend, bill and charge once', async () => {
  const owner = server.operator;
  await owner.products(monthly('SEAT', 10), monthly('EXTRA', 4));
  await owner.publish('SEAT', 'EXTRA');
  await addPlugin(owner, 'Half at first', AFTER, overriding('discountPercentage: 50'), NEW_QUOTE);
  await addPlugin(owner, 'Half later', AFTER, overriding('discountPercentage: 50'));
  const shop = await owner.as('CHECKOUT');
  const twice = async (call) => {
    const [first, second] = await Promise.all(times(2, call));
    expect(second).toEqual(first);
    return first;
  };

  const payment = { paymentToken: 'pm_card', gatewayCustomerId: 'cus_1' };
  const basket = { accountId: await shop.account(), lines: [line('SEAT', 10)], payment };
  const bought = await twice(() => buy(shop, basket, { idempotencyKey: 'cart' }));
  const input = { billGroupId: bought.billGroupId, subscriptionCreations: [{ timing: 'TODAY', line: line('EXTRA') }] };
  await twice(() => shop.mutate('checkoutAmend', { input, idempotencyKey: 'extra' }, AMEND));
  const contract = { id: bought.contractId, subscriptions: bought.subscriptions };
  const args = { input: inputOf(contract, [seats(contract, 20)], '2026-03-10'), billing: { collect: true } };
  const { quote, billing } = await twice(() =>
    owner.mutate(
      'contractAmend',
      { ...args, idempotencyKey: 'more' },
      'quote { number } billing { invoices { status } }',
    ),
  );

  // Half of 20 × 10 + 4 a month.
  expect([quote.number, billing.invoices, stripe.taken]).toEqual([
    'Q-2026-00003',
    [{ status: 'PAID' }],
    ['10200 cus_1 pm_card'],
  ]);
  expect(await readContract(owner, contract, 'number version totalPrice')).toEqual({
    number: 'C-2026-00001',
    version: 3,
    totalPrice: '1224.00',
  });
}, 30_000);
