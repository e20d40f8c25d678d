import { expect, test, vi } from 'vitest';
import { useBuild } from '../cli/site.js';
import { bill, readCredit, sumOf } from '../support/billing.js';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { onPostgres } from '../support/database.js';
import { countOf, DEAL, newDeployment, SEAT } from './support.js';

useBuild();

test.runIf(onPostgres)(
  'what two processes race for happens once',
  async () => {
    const { start, run } = await newDeployment();
    const [a, b] = (await Promise.all([start(), start()])).map(({ owner }) => owner) as [Client, Client];
    const race = <Result>(action: (client: Client, i: number) => Promise<Result>) =>
      Promise.all([a, b, a, b].map(action));
    expect(await countOf(a, 'tenants'), 'migrations and set-up').toBe(1);
    await a.catalog(SEAT);

    const created = await race((client) =>
      client.mutate('accountCreate', { input: { name: 'Once' }, idempotencyKey: 'k' }, 'account { id }'),
    );
    expect(await countOf(b, 'accounts'), 'an idempotency key').toBe(1);
    const accountId = created[0].account.id;

    const quotes = await race((client) => client.quote({ ...DEAL, accountId }, 'number'));
    expect(quotes.map(({ number }) => number.slice(-1)).sort(), 'numbering').toEqual(['1', '2', '3', '4']);

    const { id } = quotes[0];
    await a.mutate('quoteSubmit', { id });
    await b.mutate('quoteSend', { id });
    await race((client) => client.mutate('quoteAccept', { id }));
    const { nodes: contracts } = await a.query('contracts', {}, 'nodes { id subscriptions { id } }');
    expect(contracts, 'an acceptance').toHaveLength(1);

    const changes = [{ updateQuantity: { subscriptionId: contracts[0].subscriptions[0].id, delta: 1 } }];
    const input = { contractId: contracts[0].id, effectiveDate: '2025-07-01', changes };
    const drafts = await race((client) => client.mutate('amendmentCreate', { input }, 'quote { id }'));
    const outcomes = await race((client, i) => client.refusals('amendmentProcess', { id: drafts[i].quote.id }));
    expect(outcomes.flat(), 'an amendment').toEqual(Array(3).fill('CONTRACT_VERSION_CONFLICT id'));

    const invoices = (await race((client) => bill(client, '2025-12-01'))).flatMap((result) => result.invoices);
    expect([invoices.length, sumOf(invoices.map(({ totalAmount }) => totalAmount))], 'a run').toEqual([12, 18000n]);

    const given = { accountId, type: 'SERVICE', amount: 10, currency: 'USD', reason: 'An outage' };
    const { credit } = await a.mutate('creditIssue', { input: given }, 'credit { id }');
    await race((client, i) => client.attempt('creditApply', { creditId: credit.id, invoiceId: invoices[i].id }));
    expect(await readCredit(b, credit, 'entries { amount }'), 'a credit').toEqual({ entries: [{ amount: '10.00' }] });
    expect((await run('verify')).code).toBe(0);

    const listed = async (client: Client) => (await client.storefront.query('products', {}, 'totalCount')).totalCount;
    expect([await listed(a), await listed(b)]).toEqual([0, 0]);
    await a.products(monthly('NEW', 1));
    await a.publish('NEW');
    expect(await listed(a), 'a publish, at once').toBe(1);
    await vi.waitUntil(async () => (await listed(b)) === 1, { timeout: 10_000 });
  },
  180_000,
);
