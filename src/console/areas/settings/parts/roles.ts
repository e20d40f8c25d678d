import { humanize } from '../../../shared/format/words.js';

export const BUILT_IN_ROLES = {
  OWNER: 'Everything, and can override approvals.',
  ADMIN: 'Everything but overrides and managing owners.',
  SALES_REP: 'Manages accounts and quotes.',
  APPROVER: 'Approves quotes, and reads the rest.',
  CATALOG_MANAGER: 'Edits and publishes the catalog.',
  BILLING: 'Manages invoices, payments and credits.',
  VIEWER: 'Reads, and changes nothing.',
  PARTNER: 'Sees only its own deals. Takes no other role.',
  CHECKOUT: 'For the back end of a storefront.',
  METERING: 'For a service that only reports usage.',
};

/** "Deal desk" is `DEAL_DESK`. */
export function roleNamed(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/[\s-]+/g, '_');
}

export function roleNames(roles: string[]): string {
  return roles.map(humanize).join(', ');
}
