import { forbidden } from '../access/caller.js';
import type { Work } from '../access/context.js';
import { customFieldCodes, mergeCustomValues } from '../catalog/custom-fields/custom-values.js';
import { activeBook } from '../catalog/price-books/book-chain.js';
import { searchColumns } from '../db/search.js';
import { recordEvent } from '../events/record-events.js';
import { differences } from '../graphql/field-change.js';
import { merge, stamp } from '../graphql/record.js';
import { recordReferences } from '../references/record-references.js';
import { Account, type AccountUpdateInput } from './account.js';
import { checkParent, visibleParentId } from './hierarchy.js';

const BLANK: Required<AccountUpdateInput> & { name: string; taxExempt: boolean } = {
  name: '',
  email: null,
  address: null,
  country: null,
  region: null,
  currency: null,
  parentId: null,
  priceBookCode: null,
  taxExempt: false,
  taxId: null,
  externalId: null,
  customFields: null,
};

/** Creates an account, or changes the one given. */
export async function saveAccount(
  work: Work,
  before: Account | undefined,
  input: AccountUpdateInput,
): Promise<Account> {
  const { store, report, caller } = work;
  const content = merge(BLANK, before, { ...input, customFields: undefined });
  const account: Account = {
    ...content,
    ...stamp(before, work),
    ...searchColumns(content.name, content.email, content.externalId),
    customFields: await mergeCustomValues(work, 'account', before?.customFields ?? {}, input.customFields, [
      'input',
      'customFields',
    ]),
    partnerId: before ? before.partnerId : caller.partnerId,
  };

  if (input.name === null) report.error('MISSING_PARAMETER', 'An account needs a name.', ['input', 'name']);
  if (account.priceBookCode !== (before?.priceBookCode ?? null)) {
    if (!caller.permissions.has('catalog:read')) throw forbidden("Only staff may choose an account's price book.");
    if (account.priceBookCode !== null) await activeBook(work, account.priceBookCode, ['input', 'priceBookCode']);
  }
  if (account.taxExempt !== (before?.taxExempt ?? false) && !caller.permissions.has('catalog:read')) {
    throw forbidden('Only staff may say whether an account pays tax.');
  }
  // A form sends back the parent that it was shown, and that changes nothing.
  if (input.parentId === (await visibleParentId(work, before?.parentId ?? null)))
    account.parentId = before?.parentId ?? null;
  else if (input.parentId != null) {
    await store.lock('account hierarchy');
    await checkParent(work, account.id, input.parentId, ['input', 'parentId']);
  }
  report.throwIfRefused();

  await store.save(Account, [account]);
  const targets = {
    ACCOUNT: [account.parentId, account.partnerId],
    PRICE_BOOK: [account.priceBookCode],
    CUSTOM_FIELD: customFieldCodes('account', account.customFields),
  };
  await recordReferences(store, 'ACCOUNT', [{ key: account.id, name: account.name, targets, isNew: !before }]);
  const changes = before && differences(before, account, Object.keys(BLANK));
  await recordEvent(work, before ? 'ACCOUNT_UPDATED' : 'ACCOUNT_CREATED', {
    subject: { type: 'Account', id: account.id, name: account.name },
    changes,
  });
  return account;
}
