import type { Work } from '../../access/context.js';
import { saveSetting, type SettingType } from '../../events/save-setting.js';
import { recordReferences } from '../../references/record-references.js';
import { Account } from '../account.js';
import { BillingEntity, billingEntityOf } from '../billing-entities/billing-entity.js';
import { DEFAULT_PAYMENT_TERMS } from '../payment-terms.js';
import { BillGroup, type BillGroupUpdateInput } from './bill-group.js';

export const BILL_GROUPS: SettingType<BillGroup> = {
  entity: BillGroup,
  noun: 'bill group',
  blank: () => ({
    name: undefined,
    accountId: undefined,
    currency: undefined,
    paymentTerms: DEFAULT_PAYMENT_TERMS,
    purchaseOrder: null,
    billingEntityCode: null,
    gatewayCustomerId: null,
    gatewayPaymentMethodId: null,
  }),
  nameOf: ({ name }) => name,
  async check({ rows, report }, { billingEntityCode: code }) {
    if (code !== null && !(await rows.one(BillingEntity, 'code', code))) {
      report.error('INVALID_INPUT', `There is no billing entity "${code}".`, ['input', 'billingEntityCode']);
    }
  },
};

export async function saveBillGroup(
  work: Work,
  before: BillGroup | undefined,
  input: BillGroupUpdateInput & { accountId?: string },
): Promise<BillGroup> {
  const payer = await work.store.findOne(Account, { id: before?.accountId ?? input.accountId ?? '' });
  if (!payer) throw work.report.refusal('INVALID_INPUT', 'There is no account with this ID.', ['input', 'accountId']);
  const name = input.name === undefined ? before?.name : input.name;
  const group = await saveSetting(work, BILL_GROUPS, before, { ...input, name: name ?? payer.name });
  const targets = { ACCOUNT: [payer.id], BILLING_ENTITY: [group.billingEntityCode] };
  await recordReferences(work.store, 'BILL_GROUP', [{ key: group.id, name: group.name, targets, isNew: !before }]);
  return group;
}

const SHARED = ['accountId', 'currency', 'paymentTerms', 'purchaseOrder'] as const;

type Terms = Pick<BillGroup, (typeof SHARED)[number] | 'billingEntityCode'>;

/** The oldest group of an account that has these terms, or else a new one. */
export async function billGroupFor(work: Work, terms: Terms): Promise<BillGroup> {
  const { accountId } = terms;
  await work.store.lock(`bill groups ${accountId}`);
  const groups = await work.store.find(BillGroup, { accountId });
  const defaultCode = (await billingEntityOf(work, null))?.code;
  const sellerOf = ({ billingEntityCode }: Terms): string | undefined => billingEntityCode ?? defaultCode;
  const [oldest] = groups
    .filter((group) => SHARED.every((field) => group[field] === terms[field]) && sellerOf(group) === sellerOf(terms))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
  // A partner may sell to an account that it cannot read.
  return (
    oldest ?? saveBillGroup({ ...work, store: work.store.rescoped({ tenantId: work.tenant.id }) }, undefined, terms)
  );
}
