import { expect, onTestFinished, test, vi } from 'vitest';
import { MIGRATIONS } from '../../migrations/index.js';
import { useBuild } from '../cli/site.js';
import { Receiver } from '../events/receiver.js';
import { ALLOW_LOOPBACK } from '../events/support.js';
import { connectTo } from '../releases/dump.js';
import { bill, readCredit, sumOf } from '../support/billing.js';
import { monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { onPostgres } from '../support/database.js';
import { countOf, DEAL, newDeployment, SEAT } from './support.js';

useBuild();

test.runIf(onPostgres)(
  'what two processes race for happens once',
  async () => {
    const { start, run, databaseUrl } = await newDeployment();
    const [a, b] = (await Promise.all([start(), start()])).map(({ owner }) => owner) as [Client, Client];
    const race = <Result>(action: (client: Client, i: number) => Promise<Result>) =>
      Promise.all([a, b, a, b].map(action));
    const bare = await connectTo(databaseUrl);
    const migrated = await bare.rows('SELECT name FROM migrations ORDER BY id').finally(bare.close);
    expect(migrated, 'migrations').toEqual(MIGRATIONS.map(({ name }) => ({ name })));
    expect([await countOf(a, 'tenants'), await countOf(a, 'apiKeys')], 'set-up').toEqual([1, 1]);
    await a.catalog(SEAT);

    const created = await race((client) =>
      client.mutate('accountCreate', { input: { name: 'Once' }, idempotencyKey: 'k' }, 'account { id }'),
    );
    expect(await countOf(b, 'accounts'), 'an idempotency key').toBe(1);
    const accountId = created[0].account.id;
    expect(created.map(({ account }) => account.id)).toEqual(Array(4).fill(accountId));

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
    const numbers = invoices.map(({ number }) => Number(number.slice('INV-'.length))).sort((x, y) => x - y);
    expect(numbers, 'invoice numbers').toEqual(Array.from({ length: 12 }, (_, i) => i + 1));

    const given = { accountId, type: 'SERVICE', amount: 10, currency: 'USD', reason: 'An outage' };
    const [{ credit }] = await race((client) =>
      client.mutate('creditIssue', { input: given, idempotencyKey: 'outage' }, 'credit { id }'),
    );
    expect(await countOf(b, 'credits'), 'issuing a credit').toBe(1);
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

test.runIf(onPostgres)(
  'two processes share the jobs, and each webhook arrives once',
  async () => {
    const [WEBHOOKS, DELIVERIES, JOBS_OF_ONE_SERVER] = [10, 200, 8];
    const receiver = new Receiver();
    await receiver.start();
    onTestFinished(async () => void (await receiver.stop()));
    const { start } = await newDeployment();
    const servers = await Promise.all([start('serve', ALLOW_LOOPBACK), start('serve', ALLOW_LOOPBACK)]);
    const { owner } = servers[0];
    for (let i = 0; i < WEBHOOKS; i++) await receiver.subscribe(owner, ['ACCOUNT_CREATED']);

    // No answer goes out until both servers are waiting for some, so that they then claim the rest side by side.
    let answer!: (status: number) => void;
    receiver.answers = Array(DELIVERIES).fill(new Promise((resolve) => (answer = resolve)));
    await Promise.all(Array.from({ length: DELIVERIES / WEBHOOKS }, () => owner.account()));
    await vi.waitUntil(() => receiver.received.length > JOBS_OF_ONE_SERVER, { timeout: 60_000 });
    answer(204);
    const delivered = () => owner.query('webhookDeliveries', { filter: { status: 'DELIVERED' } }, 'totalCount');
    await vi.waitUntil(async () => (await delivered()).totalCount === DELIVERIES, { timeout: 60_000, interval: 200 });
    // Stopping lets the jobs under way finish, so a second delivery would be here by now.
    await Promise.all(servers.map(({ stop }) => stop()));

    const ids = receiver.received.map(({ headers }) => headers['webhook-id']);
    expect([ids.length, new Set(ids).size]).toEqual([DELIVERIES, DELIVERIES]);
  },
  180_000,
);
