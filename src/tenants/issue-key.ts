import { ApiKey, hashSecret, newSecret } from '../access/api-key.js';
import { searchColumns } from '../db/search.js';
import type { Store } from '../db/store.js';
import { stamp } from '../graphql/record.js';

type KeyFields = Pick<ApiKey, 'name' | 'roles'> & Partial<Pick<ApiKey, 'partnerAccountId' | 'expiresAt' | 'operator'>>;

const HINT_LENGTH = 4;

/** Stores a key in the store's tenant, and returns it with its secret. A secret that is not given is generated. */
export async function issueKey(
  store: Store,
  fields: KeyFields,
  now: string,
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
    ...stamp(undefined, { tenant: { id: store.scope.tenantId }, now }),
    ...searchColumns(fields.name, ...fields.roles),
  };
  await store.insert(ApiKey, [apiKey]);
  return { apiKey, secret };
}
