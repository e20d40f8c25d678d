import { ID, InputType } from 'type-graphql';
import type { ApiKey } from '../access/api-key.js';
import type { Work } from '../access/context.js';
import { Optional, Required } from '../graphql/fields.js';
import { NOT_BLANK } from '../graphql/input-rules.js';
import { DateTime } from '../graphql/scalars.js';
import { recordReferences } from '../references/record-references.js';
import { checkGrant, reserveForOwners, ROLES, ROLES_DESCRIPTION } from './check-grant.js';
import { issueKey } from './issue-key.js';

@InputType({ description: 'An API key.' })
export class ApiKeyInput {
  @Required(() => String, 'What the key is for.', NOT_BLANK) name!: string;
  @Required(() => [String], ROLES_DESCRIPTION, ROLES)
  roles!: string[];
  @Optional(
    () => ID,
    "For a partner: its account, which gives its price book. Keys of one account see each other's work.",
  )
  partnerAccountId?: string | null;
  @Optional(() => DateTime, 'When it stops working. Never, unless given.') expiresAt?: string | null;
}

export async function createApiKey(work: Work, input: ApiKeyInput): Promise<{ apiKey: ApiKey; secret: string }> {
  const { store, report, now } = work;
  reserveForOwners(work, input.roles, "create an owner's key");
  await checkGrant(work, input);
  if (input.expiresAt != null && input.expiresAt <= now)
    report.error('INVALID_INPUT', 'Give a time in the future.', ['input', 'expiresAt']);
  report.throwIfRefused();

  const issued = await issueKey(work, input);
  const targets = { ACCOUNT: [input.partnerAccountId] };
  await recordReferences(store, 'API_KEY', [{ key: issued.apiKey.id, name: input.name, targets, isNew: true }]);
  return issued;
}
