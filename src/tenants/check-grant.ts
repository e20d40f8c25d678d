import { forbidden } from '../access/caller.js';
import type { Work } from '../access/context.js';
import { BUILT_IN_ROLES } from '../access/roles.js';
import { Account } from '../accounts/account.js';
import { ROLE_NAME } from '../graphql/input-rules.js';

export const ROLES = { ...ROLE_NAME, maxItems: 50 };
export const ROLES_DESCRIPTION = `Any of ${BUILT_IN_ROLES.join(', ')}, and roles of the tenant's own. PARTNER stands alone.`;

/** What a key or a user is given. */
interface Grant {
  roles: readonly string[];
  partnerAccountId?: string | null;
}

/** An admin holds every permission but an owner's, so this keeps anyone from granting more than they hold. */
export function reserveForOwners({ caller }: Work, roles: readonly string[], action: string): void {
  if (roles.includes('OWNER') && !caller.roles.includes('OWNER')) throw forbidden(`Only an owner may ${action}.`);
}

export async function checkGrant({ report, rows }: Work, { roles, partnerAccountId }: Grant): Promise<void> {
  const field = ['input', 'roles'];
  if (roles.length === 0) report.error('MISSING_PARAMETER', 'Give at least one role.', field);
  if (roles.includes('PARTNER') && new Set(roles).size > 1)
    report.error('INVALID_INPUT', 'A partner can have no other role.', field);
  roles.forEach((role, i) => {
    if (BUILT_IN_ROLES.includes(role)) return;
    const message = `"${role}" is not a built-in role, so it can only decide approval steps that name it.`;
    report.warn('CUSTOM_ROLE', message, [...field, i]);
  });

  if (partnerAccountId == null) return;
  const accountField = ['input', 'partnerAccountId'];
  if (!roles.includes('PARTNER'))
    report.error('INVALID_INPUT', 'A partner account needs the PARTNER role.', accountField);
  if (!(await rows.one(Account, 'id', partnerAccountId)))
    report.error('INVALID_INPUT', 'There is no account with this ID.', accountField);
}
