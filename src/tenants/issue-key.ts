import { ApiKey, hashSecret, newSecret } from '../access/api-key.js';
import type { Context } from '../access/context.js';
import { searchColumns } from '../db/search.js';
import { recordEvent } from '../events/record-events.js';
import { pick } from '../graphql/derived-types.js';
import { stamp } from '../graphql/record.js';

type KeyFields = Pick<ApiKey, 'name' | 'roles'> & Partial<Pick<ApiKey, 'partnerAccountId' | 'expiresAt' | 'operator'>>;

const HINT_LENGTH = 4;

/** Stores a key in the context's tenant, and returns it with its secret. A secret that is not given is generated. */
export async function issueKey(
  context: Context,
  fields: KeyFields,
  chosen?: string,
): Promise<{ apiKey: ApiKey; secret: string }> {
  const secret = chosen ?? newSecret();
  const apiKey: ApiKey = {
    name: fields.name,
    roles: [...new Set(fields.roles)],
    partnerAccountId: fields.partnerAccountId ?? null,
    expiresAt: fields.expiresAt ?? null,
    operator: fields.operator ?? false,
    revokedAt: null,
    // A chosen secret may be too short to give any of it away.
    hint: chosen ? null : secret.slice(-HINT_LENGTH),
    secretHash: hashSecret(secret),
    ...stamp(undefined, context),
    ...searchColumns(fields.name, ...fields.roles),
  };
  await context.store.insert(ApiKey, [apiKey]);
  const details = pick(apiKey, ['roles', 'partnerAccountId', 'expiresAt', 'operator']);
  await recordEvent(context, 'KEY_CREATED', { subject: { type: 'ApiKey', id: apiKey.id, name: apiKey.name }, details });
  return { apiKey, secret };
}
