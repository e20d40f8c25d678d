import type { Work } from '../access/context.js';
import { describeUsers } from '../references/describe-users.js';
import { forgetReferences } from '../references/record-references.js';
import { Account } from './account.js';

export async function deleteAccount({ store, report }: Work, { id, name }: Account): Promise<void> {
  const users = await describeUsers(store, 'ACCOUNT', id);
  if (users) throw report.refusal('IN_USE', `The account "${name}" is used by ${users}.`, ['id']);
  await store.delete(Account, { id });
  await forgetReferences(store, 'ACCOUNT', [id]);
}
