import type { Work } from '../access/context.js';
import { recordEvent } from '../events/record-events.js';
import { describeUsers } from '../references/describe-users.js';
import { forgetReferences } from '../references/record-references.js';
import { Account } from './account.js';

export async function deleteAccount(work: Work, { id, name }: Account): Promise<void> {
  const { store, report } = work;
  const users = await describeUsers(store, 'ACCOUNT', id);
  if (users) throw report.refusal('IN_USE', `The account "${name}" is used by ${users}.`, ['id']);
  await store.delete(Account, { id });
  await forgetReferences(store, 'ACCOUNT', [id]);
  await recordEvent(work, 'ACCOUNT_DELETED', { subject: { type: 'Account', id, name } });
}
