import { ID, Int, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Account } from '../accounts/account.js';
import { BillGroup } from '../accounts/bill-groups/bill-group.js';
import { PaymentTermsEnum, type PaymentTerms } from '../accounts/payment-terms.js';
import type { QuoteCatalog } from '../catalog/sources/gather-catalog.js';
import { Stored, StoredOrNull } from '../db/columns.js';
import { TenantRow } from '../db/row.js';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { EditableRecord } from '../graphql/record.js';
import { CalendarDate, DateTime, Decimal } from '../graphql/scalars.js';
import type { ContractState, Subscription } from '../pricing/index.js';
import { Metrics } from '../quotes/pricing/figures.js';
import { ContractSubscription } from './subscription.js';

export const ContractStatusEnum = enumType('ContractStatus', 'Whether a contract still has something running.', {
  ACTIVE: 'It runs, or has run, to its end.',
  CANCELED: 'Every subscription was ended early. It can still be amended.',
});
export type ContractStatus = keyof typeof ContractStatusEnum;

@Entity('contracts')
@Index('contracts_number', ['tenantId', 'number'], { unique: true })
@Index('contracts_quote', ['tenantId', 'quoteId'], { unique: true })
@Index('contracts_bill_group', ['tenantId', 'billGroupId'])
@ForeignKey(() => BillGroup, ['tenantId', 'billGroupId'], ['tenantId', 'id'], { name: 'contracts_billed_in' })
@Index('contracts_renewal', ['renewsOn'])
@Index('contracts_account', ['tenantId', 'accountId'])
@ForeignKey(() => Account, ['tenantId', 'accountId'], ['tenantId', 'id'], { name: 'contracts_customer' })
@ObjectType({ description: 'What a customer has agreed to buy, at the prices of the quote that it accepted.' })
export class Contract extends EditableRecord {
  @Stored('text') @Required(() => String, 'Such as `C-2026-00042`.') number!: string;
  @Stored('text') @Required(() => String, "Its quote's name.") name!: string;
  @Stored('text') @Required(() => ContractStatusEnum, 'Whether it was cancelled.') status!: ContractStatus;
  @Stored('text') @Required(() => ID, "The customer's ID.") accountId!: string;
  @Stored('text') @Required(() => ID, 'The ID of the quote that it came from.') quoteId!: string;
  @StoredOrNull('text') @Optional(() => ID, 'The partner that sold it.') partnerId!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The code of the billing entity that sells.')
  billingEntityCode!: string | null;
  @Stored('text')
  @Required(() => PaymentTermsEnum, 'The terms that were agreed. Invoices follow those of its bill group.')
  paymentTerms!: PaymentTerms;
  @StoredOrNull('text') @Optional(() => String, "The customer's purchase order number.") purchaseOrder!: string | null;
  @Stored('text') @Required(() => String, 'The ISO 4217 code of all its amounts.') currency!: string;
  @Stored('date') @Required(() => CalendarDate, 'The first day served.') startDate!: string;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The first day on which nothing is served; null while anything is evergreen.')
  endDate!: string | null;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The next day on which one of its subscriptions renews by itself.')
  renewsOn!: string | null;
  @Stored('decimal')
  @Required(() => Decimal, 'The sum of its subscriptions, without usage and exclusive tax.')
  totalPrice!: string;
  @Stored('json') @Required(() => Metrics, 'What it is worth.') metrics!: Metrics;
  @Stored('text') @Required(() => ID, 'The ID of the bill group whose invoices carry it.') billGroupId!: string;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'The latest target date of a billing run that took it in.')
  billedThrough!: string | null;
}

/** The content of a contract at one version. The database refuses to change or delete these rows. */
@Entity('contract_versions')
@Index('contract_versions_contract', ['tenantId', 'contractId', 'version'], { unique: true })
@ForeignKey(() => Contract, ['tenantId', 'contractId'], ['tenantId', 'id'], { name: 'contract_versions_owner' })
@ObjectType({ description: 'A contract as it stood after its first quote or one amendment. It never changes.' })
export class ContractVersion extends TenantRow {
  /** See `versionId`. */
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') contractId!: string;
  @Stored('integer') @Required(() => Int, 'Counted from 1.') version!: number;
  @Stored('text') @Required(() => ID, 'The ID of the quote that made it.') quoteId!: string;
  @Stored('instant') @Required(() => DateTime, 'When it was made.') createdAt!: string;
  @Stored('date')
  @Required(() => CalendarDate, 'The day from which it differs from the one before.')
  effectiveDate!: string;
  @StoredOrNull('date') @Optional(() => CalendarDate, "The contract's end.") endDate!: string | null;
  @Stored('decimal') @Required(() => Decimal, "The contract's total price.") totalPrice!: string;
  @Stored('json') @Required(() => Metrics, 'What the contract was worth.') metrics!: Metrics;
  @Stored('json') header!: Omit<ContractState, 'subscriptions'>;
  @Stored('json')
  @Required(() => [ContractSubscription], 'Every subscription, children too, oldest first.')
  subscriptions!: Subscription[];
  /** The price books and the buyer, and the pinned inputs of what its quote priced. */
  @Stored('json') catalog!: QuoteCatalog;
}

export function stateOf({ header, subscriptions }: ContractVersion): ContractState {
  return { ...header, subscriptions };
}

/** Finds the contract of a subscription, whose own fields are in the contract's versions. */
@Entity('subscriptions')
@ForeignKey(() => Contract, ['tenantId', 'contractId'], ['tenantId', 'id'], { name: 'subscriptions_owner' })
export class SubscriptionIndex extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') contractId!: string;
}

/** One key for both, so that a loader can read the current versions of many contracts and none of the old. */
export function versionId({ id, version }: Pick<Contract, 'id' | 'version'>): string {
  return `${id}@${version}`;
}
