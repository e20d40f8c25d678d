import { randomBytes } from 'node:crypto';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { bill, readInvoice, sell } from '../support/billing.js';
import { line, oneTime, UNITS } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { START_OF_TESTS, TestServer } from '../support/server.js';
import { LocalStripe } from './local-stripe.js';

/** A new account's only invoice. */
export async function invoiceOver(owner: Client, listPrice: number | string, currency = 'USD') {
  const sku = randomBytes(6).toString('hex');
  await owner.catalog({ units: UNITS, products: [oneTime(sku, { listPrice, currency })] });
  const { accountId } = await sell(owner, { currency, lines: [line(sku)] });
  return (await bill(owner, '2025-01-01', accountId)).invoices[0];
}

/** The audit trail of an invoice, after its issue. */
export async function trailOf(owner: Client, { id }: { id: string }, selection = 'type') {
  return (await owner.query('auditEntries', { filter: { subjectId: id } }, `nodes { ${selection} }`)).nodes.slice(1);
}

/** A server whose default tenant collects through a local Stripe, for the tests of a file. */
export function useStripe(settings = {}) {
  const [server, stripe] = [new TestServer(), new LocalStripe()];
  beforeAll(async () => server.start({ settings: { ...settings, ...(await stripe.start()) } }));
  afterEach(() => {
    server.now = START_OF_TESTS;
    stripe.mishaps = [];
  });
  afterAll(async () => {
    await stripe.stop();
    await server.stop();
  });

  /** An invoice whose payer has a saved payment method, and what Stripe has seen of that payer. */
  async function payable({ amount = '100' as string | number, currency = 'USD', method = 'pm_card' } = {}) {
    const owner = server.operator;
    const invoice = await invoiceOver(owner, amount, currency);
    const customer = `cus_${invoice.number}`;
    const payWith = (gatewayPaymentMethodId: string | null) =>
      owner.mutate('billGroupUpdate', {
        id: invoice.billGroupId,
        input: { gatewayCustomerId: customer, gatewayPaymentMethodId },
      });
    await payWith(method);
    return {
      owner,
      invoice,
      customer,
      payWith,
      collect: (more = {}) =>
        owner.attempt(
          'invoiceCollect',
          { invoiceId: invoice.id, ...more },
          'collection { id status reference message } invoice { balance }',
        ),
      state: () =>
        readInvoice(
          owner,
          invoice,
          'status balance payments { amount method reference } collections { id status message }',
        ),
      trail: async (): Promise<string[]> => (await trailOf(owner, invoice)).flatMap(Object.values),
      requests: () => stripe.requests.filter(({ form }) => form.customer === customer),
      intents: () => stripe.intents.filter((intent) => intent.customer === customer),
    };
  }

  /** Moves the clock on, and runs the jobs that are due. */
  function wait(minutes: number) {
    server.now = new Date(Date.parse(server.now) + minutes * 60_000).toISOString();
    return server.runJobs();
  }

  return { server, stripe, payable, wait };
}
