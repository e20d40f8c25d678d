import { expect, test } from 'vitest';
import { startPair } from '../events/support.js';
import { metered, subscribe, tenantWith } from './support.js';

test('a counted batch and a repricing are audited and announced; a repeated or refused batch is not', async () => {
  const { server, receiver } = await startPair();
  const owner = await tenantWith(server, { products: [metered('DATA', 1)] });
  const type = ['USAGE_RECORDED', 'USAGE_REPRICED'];
  await receiver.subscribe(owner, type);
  const data = await subscribe(owner);
  const events = [data.event('2025-01-05', 1), data.event('2025-01-06', 1)];
  await (await owner.as('METERING')).mutate('usageRecord', { events: [...events, events[0]] });
  await data.record(...events);
  await owner.refusals('usageRecord', { events: [data.event('2025-01-07', 1), data.event('2025-01-07', -1)] });
  await owner.mutate('usageReprice', { subscriptionId: data.id });

  const recorded = { recorded: 2, repeated: 1, subscriptions: 1 };
  const repriced = { subscriptionId: data.id, sku: 'DATA', startDate: '2025-01-01' };
  const { nodes } = await owner.query(
    'auditEntries',
    { filter: { type } },
    'nodes { type actorName subjectId details }',
  );
  expect(nodes).toMatchObject([
    { type: 'USAGE_RECORDED', actorName: 'METERING', details: recorded },
    { type: 'USAGE_REPRICED', subjectId: data.contract.id, details: repriced },
  ]);

  await server.runJobs();
  const bodies = receiver.take().map(({ body }) => JSON.parse(body));
  expect(bodies.sort((a, b) => a.type.localeCompare(b.type))).toMatchObject([
    { type: 'usage.recorded', data: { ...recorded, subscriptionIds: [data.id] } },
    { type: 'usage.repriced', data: repriced },
  ]);
});
