import { runBilling } from '../server/run-billing.js';
import type { Settings } from '../server/settings.js';

export interface BillOptions {
  tenant: string;
  through?: string;
  account?: string;
}

/** Progress goes to standard error, and the result to standard output. */
export async function bill(settings: Settings, { tenant, through, account }: BillOptions): Promise<void> {
  const onProgress = (done: number, total: number): void => {
    process.stderr.write(`Billed ${done} of ${total}${process.stderr.isTTY && done < total ? '\r' : '\n'}`);
  };
  const { invoiceIds, creditIds, failures } = await runBilling(settings.DATABASE_URL, {
    tenant,
    through,
    accountId: account,
    onProgress,
  });
  console.log(`Invoices: ${invoiceIds.length}. Credits: ${creditIds.length}. Accounts left out: ${failures.length}.`);
  for (const { accountId, message } of failures) console.error(`${accountId}: ${message}`);
  if (failures.length > 0) process.exitCode = 1;
}
