import type { Work } from '../access/context.js';

/** For a quote that no seller makes, and that so belongs to no opportunity. */
export function unattended(work: Work): Work {
  return { ...work, tenant: { ...work.tenant, requireOpportunityId: false } };
}
