import { LessThan, Not } from 'typeorm';
import { IdempotentRequest } from '../access/idempotency.js';
import { secondsAfter, type JobHandler } from '../events/jobs/job.js';
import { WebhookDelivery } from '../events/webhooks/webhook.js';

const HOUR = 3600;
const KEPT_SECONDS = 30 * 24 * HOUR;

/** Drops the rows that are only kept so that something recent can be repeated. */
export const cleanUpJob: JobHandler = {
  everySeconds: 6 * HOUR,

  async run({ now, transact }) {
    const createdAt = LessThan(secondsAfter(now, -KEPT_SECONDS));
    await transact(async ({ store }) => {
      await store.delete(IdempotentRequest, { createdAt });
      await store.delete(WebhookDelivery, { createdAt, status: Not('PENDING' as const) });
    });
    return 'done';
  },
};
