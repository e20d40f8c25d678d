import { Webhook as Signer } from 'standardwebhooks';
import type { Work } from '../../access/context.js';
import { BACK_OFF, type JobContext, type JobHandler } from '../jobs/job.js';
import { saveSetting } from '../save-setting.js';
import { postWebhook } from './post-webhook.js';
import { WEBHOOKS } from './webhook-type.js';
import { Webhook, WebhookDelivery, type DeliveryAttempt } from './webhook.js';

const GONE = 410;

/** An `extra` job is one attempt, beside the job that keeps the delivery's schedule. */
export const webhookJob: JobHandler<{ deliveryId: string; extra?: boolean }> = {
  retries: BACK_OFF,

  async run(context, { deliveryId: id, extra = false }) {
    const delivery = await context.rows.one(WebhookDelivery, 'id', id);
    const webhook = await context.rows.one(Webhook, 'id', delivery?.webhookId);
    if (delivery?.status !== 'PENDING' || !webhook) return 'done';

    const attempt = { at: context.now, ...(await tryDelivery(context, webhook, delivery)) };
    const worthRetrying = attempt.error !== null && webhook.active && attempt.statusCode !== GONE;
    const retryAt = extra ? delivery.nextAttemptAt : context.retryAt;
    const nextAttemptAt = worthRetrying ? retryAt : null;
    await context.transact(async (work) => {
      await logAttempt(work, id, attempt, nextAttemptAt);
      if (attempt.statusCode === GONE) await deactivate(work, webhook.id);
    });
    return extra || nextAttemptAt === null ? 'done' : 'failed';
  },
};

/** The delivery is read again, since an extra attempt may have ended it while this one was under way. */
async function logAttempt(
  { store }: Work,
  id: string,
  attempt: DeliveryAttempt,
  nextAttemptAt: string | null,
): Promise<void> {
  await store.lock(`delivery ${id}`);
  const delivery = await store.findOne(WebhookDelivery, { id });
  if (!delivery) return;
  const failure = nextAttemptAt === null ? 'FAILED' : 'PENDING';
  const status = attempt.error === null ? 'DELIVERED' : failure;
  const decides = delivery.status === 'PENDING' || status === 'DELIVERED';
  await store.update(
    WebhookDelivery,
    { id },
    { attempts: [...delivery.attempts, attempt], ...(decides && { status, nextAttemptAt }) },
  );
}

async function tryDelivery(
  { site, now }: JobContext,
  webhook: Webhook,
  { id, body }: WebhookDelivery,
): Promise<Omit<DeliveryAttempt, 'at'>> {
  if (!webhook.active) return { statusCode: null, error: 'The webhook is not active.' };
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Pricewright',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(Date.parse(now) / 1000)),
    'webhook-signature': new Signer(webhook.secret).sign(id, new Date(now), body),
  };
  try {
    const statusCode = await postWebhook(new URL(webhook.url), headers, body, site.allowsPrivateWebhooks);
    return {
      statusCode,
      error: statusCode >= 200 && statusCode < 300 ? null : `The answer had the status ${statusCode}.`,
    };
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    return { statusCode: null, error: message || (code ?? 'The request failed.') };
  }
}

/** 410 is how a receiver says that it wants no more. */
async function deactivate(work: Work, id: string): Promise<void> {
  await work.store.lock(`webhook ${id}`);
  const webhook = await work.store.findOne(Webhook, { id });
  if (webhook) await saveSetting(work, WEBHOOKS, webhook, { active: false });
}
