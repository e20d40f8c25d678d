import { randomBytes } from 'node:crypto';
import type { Work } from '../access/context.js';
import { BILLING_ENTITIES } from '../accounts/billing-entities/billing-entity-resolver.js';
import { saveSetting } from '../events/save-setting.js';
import { WEBHOOKS } from '../events/webhooks/webhook-type.js';
import { APPROVAL_RULES } from '../quotes/approvals/approval-resolver.js';

/** The thresholds lie above the deals in the docs' examples. */
const RULES = [
  { name: 'Deep discount', type: 'DISCOUNT_PCT', threshold: '25', role: 'APPROVER' },
  { name: 'Finance review', type: 'DISCOUNT_PCT', threshold: '40', role: 'BILLING' },
];

export async function addSettings(work: Work): Promise<void> {
  await saveSetting(work, BILLING_ENTITIES, undefined, {
    code: 'DEMO-US',
    legalName: 'Demo Workspace, Inc.',
    address: '100 Example Street\nPortland, OR 97201',
    email: 'billing@workspace.example',
    bankDetails: 'Example Bank, account 000123456789',
    default: true,
  });
  for (const rule of RULES) await saveSetting(work, APPROVAL_RULES, undefined, rule);
  await saveSetting(work, WEBHOOKS, undefined, {
    url: 'https://provisioning.example/pricewright',
    description: 'An example. Give it your own URL before you turn it on.',
    events: ['CONTRACT_CREATED', 'CONTRACT_AMENDED'],
    active: false,
    secret: `whsec_${randomBytes(32).toString('base64')}`,
  });
}
