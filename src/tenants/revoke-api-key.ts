import { ApiKey } from '../access/api-key.js';
import type { Work } from '../access/context.js';
import { recordEvent } from '../events/record-events.js';
import { editable, stamp } from '../graphql/record.js';
import { forgetReferences } from '../references/record-references.js';
import { reserveForOwners } from './check-grant.js';

/** Revoking a key a second time changes nothing. */
export async function revokeApiKey(work: Work, id: string): Promise<ApiKey> {
  const { store, report, now } = work;
  const key = editable(await store.findOne(ApiKey, { id }), 'API key', null, report);
  reserveForOwners(work, key.roles, "revoke an owner's key");
  if (key.revokedAt !== null) return key;

  if (key.operator) {
    throw report.refusal(
      'BUSINESS_LOGIC_ERROR',
      "The operator's key is replaced, not revoked: set ADMIN_API_KEY, or run `pricewright key reset`.",
      ['id'],
    );
  }
  if (key.roles.includes('OWNER') && !(await hasAnotherOwner(work, id))) {
    throw report.refusal('BUSINESS_LOGIC_ERROR', 'This is the last working key of an owner. Create another first.', [
      'id',
    ]);
  }
  const revoked = { ...key, ...stamp(key, work), revokedAt: now };
  await store.save(ApiKey, [revoked]);
  // Keys are never deleted, so one that kept its partner's account in use would do so for good.
  await forgetReferences(store, 'API_KEY', [id]);
  await recordEvent(work, 'KEY_REVOKED', { subject: { type: 'ApiKey', id, name: key.name } });
  return revoked;
}

async function hasAnotherOwner({ store, now }: Work, id: string): Promise<boolean> {
  const keys = await store.find(ApiKey, {});
  return keys.some(
    (key) =>
      key.id !== id &&
      key.roles.includes('OWNER') &&
      key.revokedAt === null &&
      (key.expiresAt === null || key.expiresAt > now),
  );
}
