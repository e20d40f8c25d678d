import { describe, expect, test } from 'vitest';
import { pay } from '../support/billing.js';
import { brief } from '../support/client.js';
import { BAD_GATEWAY, RATE_LIMITED, SERVER_ERROR, WRONG_KEY, type Mishap } from './local-stripe.js';
import { useStripe } from './support.js';

const DAY = 24 * 60;

describe('a time-out', () => {
  const { stripe, payable, wait } = useStripe({ STRIPE_TIMEOUT_MS: '1000' });

  test('is pending until the same request, repeated, finds the payment', async () => {
    const { collect, payWith, state, requests, intents } = await payable();
    stripe.mishaps = [{ lose: 'silence' }];
    const { collection, warnings } = await collect();
    expect(brief(warnings)).toEqual(['PAYMENT_PENDING invoiceId']);
    expect(await state()).toMatchObject({ status: 'UNPAID', payments: [], collections: [{ status: 'PENDING' }] });
    await payWith('pm_insufficient_funds');
    await wait(5);
    expect(requests().map(({ key }) => key)).toEqual([collection.id, collection.id]);
    expect(intents()).toHaveLength(1);
    expect(await state()).toMatchObject({ status: 'PAID', payments: [{ reference: intents()[0]?.id }] });
  });
});

describe('an answer that is not final', () => {
  const { stripe, payable, wait } = useStripe();

  test.each<[string, Mishap[]]>([
    ['a rate limit', [{ turnAway: RATE_LIMITED }]],
    ["a proxy's error page", [{ turnAway: BAD_GATEWAY }]],
    ['a closed connection, twice', [{ lose: 'hang up' }, { lose: 'hang up' }]],
    ['a closed connection, then a rate limit', [{ lose: 'hang up' }, { turnAway: RATE_LIMITED }]],
    ['a lost reply, then a refused key', [{ lose: 'hang up' }, { lose: 'hang up' }, { turnAway: WRONG_KEY }]],
  ])('after %s the money is taken and recorded once', async (_, mishaps) => {
    const { collect, state, intents } = await payable();
    stripe.mishaps = mishaps;
    expect((await collect()).collection.status).toBe('PENDING');
    await wait(5);
    await wait(1);
    expect(intents()).toHaveLength(1);
    expect(await state()).toMatchObject({ status: 'PAID', payments: [{ amount: '100.00' }] });
  });

  test('a repeat that meets the first request in progress waits for it', async () => {
    const { collect, state, requests } = await payable();
    stripe.mishaps = [{ wait: () => wait(5) }];
    expect((await collect()).collection.status).toBe('SUCCEEDED');
    await wait(1);
    expect(requests()).toHaveLength(2);
    expect((await state()).payments).toHaveLength(1);
  });

  test.each([
    [{ status: 'succeeded' }, { status: 'PAID', collections: [{ status: 'SUCCEEDED' }] }],
    [
      { status: 'requires_payment_method', last_payment_error: { message: 'The account is closed.' } },
      { status: 'UNPAID', collections: [{ status: 'DECLINED', message: 'The account is closed.' }] },
    ],
  ])('a bank debit is looked up until it is $status', async (end, expected) => {
    const { collect, state, requests, intents } = await payable({ method: 'pm_bank_debit' });
    expect((await collect()).collection).toMatchObject({ status: 'PENDING', reference: intents()[0]?.id });
    await wait(4 * DAY);
    expect((await state()).collections).toMatchObject([{ status: 'PENDING' }]);
    Object.assign(intents()[0] ?? {}, end);
    await wait(DAY);
    expect(await state()).toMatchObject(expected);
    expect(requests()).toHaveLength(1);
  });

  test('once Stripe may have forgotten the key, a person is asked and Stripe is not', async () => {
    const { owner, collect, state, trail, requests } = await payable();
    stripe.mishaps = [{ fail: SERVER_ERROR }];
    const { id } = (await collect({ idempotencyKey: 'March' })).collection;
    await wait(5);
    await wait(DAY);
    await wait(DAY);
    expect((await collect({ idempotencyKey: 'March' })).warnings).toMatchObject([
      { code: 'PAYMENT_PENDING', message: expect.stringContaining('collectionResolve') },
    ]);
    expect(requests()).toHaveLength(2);
    expect(await trail()).toEqual(['PAYMENT_REQUESTED', 'PAYMENT_UNRESOLVED']);

    const resolution = { id, succeeded: true, reference: 'pi_found' };
    await owner.mutate('collectionResolve', resolution);
    await owner.mutate('collectionResolve', resolution);
    expect(await owner.refusals('collectionResolve', { id, succeeded: false })).toEqual([
      'BUSINESS_LOGIC_ERROR succeeded',
    ]);
    expect(await owner.refusals('collectionResolve', { id: 'unknown', succeeded: true })).toEqual(['NOT_FOUND id']);
    expect(await state()).toMatchObject({
      status: 'PAID',
      payments: [{ amount: '100.00', method: 'Stripe', reference: 'pi_found' }],
    });
  });

  test('a debit that never ends goes to a person, who can free the invoice', async () => {
    const { owner, invoice, collect, trail } = await payable({ method: 'pm_bank_debit' });
    const { id } = (await collect()).collection;
    for (let day = 0; day < 30; day++) await wait(DAY);
    await owner.mutate('collectionResolve', { id, succeeded: false });
    await pay(owner, invoice);
    expect(await trail()).toEqual([
      'PAYMENT_REQUESTED',
      'PAYMENT_UNRESOLVED',
      'PAYMENT_FAILED',
      'PAYMENT_RECORDED',
      'INVOICE_PAID',
    ]);
  });

  test('money that is taken after a person said it was not is brought to notice', async () => {
    const { owner, collect, state, trail } = await payable();
    const resolve = async () =>
      owner.mutate('collectionResolve', { id: (await state()).collections[0].id, succeeded: false });
    stripe.mishaps = [{ wait: resolve }];
    await collect();
    expect(await trail()).toEqual(['PAYMENT_REQUESTED', 'PAYMENT_FAILED', 'PAYMENT_UNRESOLVED']);
  });
});
