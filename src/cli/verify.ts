import { verifyDatabase } from '../server/maintenance/verify.js';
import type { Settings } from '../server/settings.js';

export async function verify(settings: Settings): Promise<void> {
  for (const { slug, invoices, credits, differences } of await verifyDatabase(settings.DATABASE_URL)) {
    console.log(`Tenant ${slug}. Invoices: ${invoices}. Credits: ${credits}. Differences: ${differences.length}.`);
    for (const difference of differences) console.log(`  ${difference}`);
    if (differences.length > 0) process.exitCode = 1;
  }
}
