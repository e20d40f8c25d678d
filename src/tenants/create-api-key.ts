import { ID, InputType } from 'type-graphql';
import type { ApiKey } from '../access/api-key.js';
import { forbidden } from '../access/caller.js';
import type { Work } from '../access/context.js';
import { BUILT_IN_ROLES } from '../access/roles.js';
import { Account } from '../accounts/account.js';
import { Optional, Required } from '../graphql/fields.js';
import { NOT_BLANK, ROLE_NAME } from '../graphql/input-rules.js';
import { DateTime } from '../graphql/scalars.js';
import { recordReferences } from '../references/record-references.js';
import { issueKey } from './issue-key.js';

const ROLE = { ...ROLE_NAME, maxItems: 50 };

@InputType({ description: 'An API key.' })
export class ApiKeyInput {
  @Required(() => String, 'What the key is for.', NOT_BLANK) name!: string;
  @Required(
    () => [String],
    `Any of ${BUILT_IN_ROLES.join(', ')}, and roles of the tenant's own. PARTNER stands alone.`,
    ROLE,
  )
  roles!: string[];
  @Optional(
    () => ID,
    "For a partner: its account, which gives its price book. Keys of one account see each other's work.",
  )
  partnerAccountId?: string | null;
  @Optional(() => DateTime, 'When it stops working. Never, unless given.') expiresAt?: string | null;
}

export async function createApiKey(work: Work, input: ApiKeyInput): Promise<{ apiKey: ApiKey; secret: string }> {
  const { store, report, caller, now } = work;
  if (input.roles.includes('OWNER') && !caller.roles.includes('OWNER'))
    throw forbidden("Only an owner may create an owner's key.");
  checkRoles(work, input);
  if (input.expiresAt != null && input.expiresAt <= now)
    report.error('INVALID_INPUT', 'Give a time in the future.', ['input', 'expiresAt']);
  if (input.partnerAccountId != null && !(await work.rows.one(Account, 'id', input.partnerAccountId))) {
    report.error('INVALID_INPUT', 'There is no account with this ID.', ['input', 'partnerAccountId']);
  }
  report.throwIfRefused();

  const issued = await issueKey(work, input);
  const targets = { ACCOUNT: [input.partnerAccountId] };
  await recordReferences(store, 'API_KEY', [{ key: issued.apiKey.id, name: input.name, targets, isNew: true }]);
  return issued;
}

function checkRoles({ report }: Work, { roles, partnerAccountId }: ApiKeyInput): void {
  const field = ['input', 'roles'];
  if (roles.length === 0) report.error('MISSING_PARAMETER', 'Give at least one role.', field);
  if (roles.includes('PARTNER') && new Set(roles).size > 1) {
    report.error('INVALID_INPUT', "A partner's key can have no other role.", field);
  }
  if (partnerAccountId != null && !roles.includes('PARTNER')) {
    report.error('INVALID_INPUT', 'Only a key with the PARTNER role can have a partner account.', [
      'input',
      'partnerAccountId',
    ]);
  }
  roles.forEach((role, i) => {
    if (!BUILT_IN_ROLES.includes(role))
      report.warn(
        'CUSTOM_ROLE',
        `"${role}" is not a built-in role, so it can only decide approval steps that name it.`,
        [...field, i],
      );
  });
}
