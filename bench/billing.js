// Times usage ingestion and a billing run over HTTP, and fails if either misses a target.
import { strictEqual } from 'node:assert';
import { randomUUID } from 'node:crypto';
import { multiply, sellOne } from './contracts.js';
import { analyze, withScratchDatabase } from './scratch-database.js';
import { mutation, withServer } from './server.js';
import { benchmark, range, rounded, verdict } from './targets.js';

const SIZES = [1000, 10_000];
const TARGETS = { growth: 12, megabytes: 512, eventsPerSecond: 10_000 };
const [BATCH_SIZE, EVENTS_PER_CONTRACT] = [1000, 10];

/** One sender, who waits for each batch. Every subscription gets ten events of 3 GB in a month, each on its own day. */
async function ingest({ send, measure }, subscriptionIds, month, subscriptionsPerBatch) {
  const eventAt = (i) => {
    const perGroup = subscriptionsPerBatch * EVENTS_PER_CONTRACT;
    const day = 10 + Math.floor((i % perGroup) / subscriptionsPerBatch);
    return {
      id: randomUUID(),
      subscriptionId: subscriptionIds[Math.floor(i / perGroup) * subscriptionsPerBatch + (i % subscriptionsPerBatch)],
      quantity: '3',
      occurredAt: `${month}-${day}T12:00:00Z`,
      properties: { direction: 'out', region: 'eu' },
    };
  };
  const count = subscriptionIds.length * EVENTS_PER_CONTRACT;
  const bodies = range(count / BATCH_SIZE, (batch) =>
    mutation('usageRecord', [
      'events',
      '[UsageEventInput!]!',
      range(BATCH_SIZE, (i) => eventAt(batch * BATCH_SIZE + i)),
    ]),
  );
  const { seconds, cpuSeconds } = await measure(async () => {
    for (const body of bodies) await send(body);
  });
  return {
    'events a second': Math.round(count / seconds),
    'a CPU second': Math.round(count / cpuSeconds),
  };
}

/** A run counts only if it did what it was meant to. */
async function bill({ send, measure }, contracts) {
  const run = mutation('billingRun', ['input', 'BillingRunInput!', { targetDate: '2025-02-01' }], 'invoiceCount');
  const { result, ...figures } = await measure(() => send(run));
  strictEqual(result.invoiceCount, contracts * 2);
  // February's seats cost 5 × 10, and January's 30 GB cost 10 × 2 + 20 × 1. Each customer owes that with 20% tax.
  const query = '{ result: invoices(filter: { balance: { from: 108, through: 108 } }) { totalCount } }';
  strictEqual((await send(JSON.stringify({ query }))).totalCount, contracts);
  return figures;
}

function measureAll(folder, contracts) {
  return withScratchDatabase(folder, async (url) => {
    await withServer(folder, url, sellOne);
    const ids = await multiply(url, contracts);
    const usage = await withServer(folder, url, async (server) => ({
      '100 subscriptions a batch': await ingest(server, ids, '2025-01', 100),
      '1,000 subscriptions a batch': await ingest(server, ids, '2025-02', 1000),
    }));
    await analyze(url);
    return { usage, run: await withServer(folder, url, (server) => bill(server, contracts)) };
  });
}

await benchmark('Billing and usage', async (folder) => {
  const [small, large] = [await measureAll(folder, SIZES[0]), await measureAll(folder, SIZES[1])];

  const growthOf = (figure) => large.run[figure] / small.run[figure];
  const rowOf = (figure, missed) => ({
    '1,000 contracts': rounded(small.run[figure]),
    '10,000 contracts': rounded(large.run[figure]),
    growth: rounded(growthOf(figure)),
    target: verdict(missed),
  });
  console.table({
    'billing run, s': rowOf('seconds', growthOf('seconds') > TARGETS.growth),
    'CPU time, s': rowOf('cpuSeconds', growthOf('cpuSeconds') > TARGETS.growth),
    'peak MB': rowOf('megabytes', large.run.megabytes >= TARGETS.megabytes),
  });
  for (const row of Object.values(large.usage)) row.target = verdict(row['events a second'] < TARGETS.eventsPerSecond);
  console.table(large.usage);
});
