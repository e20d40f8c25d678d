import { LessThan, Not } from 'typeorm';
import { IdempotentRequest } from '../access/idempotency.js';
import { Session } from '../access/session.js';
import { secondsAfter, type JobHandler } from '../events/jobs/job.js';
import { WebhookDelivery } from '../events/webhooks/webhook.js';
import { PasswordAttempts } from '../users/throttle.js';
import { UserLink } from '../users/user-link.js';

const HOUR = 3600;
const KEPT_SECONDS = 30 * 24 * HOUR;

/** Drops the rows that are only kept so that something recent can be repeated, and those that have expired. */
export const cleanUpJob: JobHandler = {
  everySeconds: 6 * HOUR,

  async run({ now, transact }) {
    const createdAt = LessThan(secondsAfter(now, -KEPT_SECONDS));
    await transact(async ({ store }) => {
      await store.delete(IdempotentRequest, { createdAt });
      await store.delete(WebhookDelivery, { createdAt, status: Not('PENDING' as const) });
      const expired = { expiresAt: LessThan(now) };
      await store.delete(Session, expired);
      await store.delete(UserLink, expired);
      await store.delete(PasswordAttempts, expired);
    });
    return 'done';
  },
};
