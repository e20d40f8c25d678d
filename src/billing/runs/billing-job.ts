import type { JobHandler } from '../../events/jobs/job.js';
import { expireCredits } from '../credits/expire-credits.js';
import { BillingRun } from './billing-run.js';

/** Each hour, so that every time zone is billed early in its day. Credit expires after the run that may still use it. */
export const billingJob: JobHandler = {
  everySeconds: 3600,
  async run(context) {
    if (context.tenant.scheduledBilling)
      await new BillingRun(context, { targetDate: context.today, onceForDate: true }).run();
    await expireCredits(context);
    return 'done';
  },
};
