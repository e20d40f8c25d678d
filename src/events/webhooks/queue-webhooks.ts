import type { Context } from '../../access/context.js';
import { newId } from '../../db/row.js';
import { fold } from '../../db/search.js';
import { webhookName, type EventType } from '../event-types.js';
import { enqueue } from '../jobs/job.js';
import { Webhook, WebhookDelivery } from './webhook.js';

/** Puts events in the outbox of every webhook that wants them. `data` is only worked out if one does. */
export async function queueWebhooks(context: Context, type: EventType, data: () => object[]): Promise<void> {
  const { store, tenant, caller, now } = context;
  const webhooks = (await store.find(Webhook, { active: true })).filter(
    ({ events }) => events.length === 0 || events.includes(type),
  );
  if (webhooks.length === 0) return;

  const actor = { kind: caller.kind, id: caller.id, name: caller.name };
  const deliveries = data().flatMap((content) => {
    const body = JSON.stringify({ type: webhookName(type), timestamp: now, tenant: tenant.slug, actor, data: content });
    const searchText = fold(JSON.stringify('subject' in content ? content.subject : ''));
    return webhooks.map(({ id: webhookId }) => ({
      id: newId(),
      webhookId,
      type,
      body,
      status: 'PENDING' as const,
      attempts: [],
      nextAttemptAt: now,
      createdAt: now,
      searchText,
    }));
  });
  await store.insert(WebhookDelivery, deliveries);
  await enqueue(
    context,
    'WEBHOOK',
    deliveries.map(({ id }) => ({ deliveryId: id })),
  );
}
