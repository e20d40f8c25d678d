import { ID, InputType, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, KEY, NOT_BLANK } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { Account } from '../account.js';
import { PaymentTermsEnum, type PaymentTerms } from '../payment-terms.js';

@Entity('bill_groups')
@Index('bill_groups_account', ['tenantId', 'accountId'])
@ForeignKey(() => Account, ['tenantId', 'accountId'], ['tenantId', 'id'], { name: 'bill_groups_payer' })
@ObjectType({ description: 'Contracts that share their invoices.' })
export class BillGroup extends EditableRecord {
  @Stored('text') @Required(() => String, "Its display name. The payer's unless given.", NOT_BLANK) name!: string;
  @Stored('text') @Required(() => ID, 'The ID of the account that pays. It never changes.') accountId!: string;
  @Stored('text')
  @Required(() => String, 'The currency of its invoices. It never changes.', CURRENCY)
  currency!: string;
  @Stored('text')
  @Required(() => PaymentTermsEnum, 'When its invoices fall due. `NET_30` unless given.')
  paymentTerms!: PaymentTerms;
  @StoredOrNull('text')
  @Optional(() => String, 'The purchase order number on its invoices.')
  purchaseOrder!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The code of the billing entity that invoices. The default one unless given.')
  billingEntityCode!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, "The payer's ID at the payment gateway.", KEY)
  gatewayCustomerId!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The ID of the saved payment method to collect from.', KEY)
  gatewayPaymentMethodId!: string | null;
}

@InputType({ description: 'A bill group.' })
export class BillGroupInput extends inputOf(BillGroup, { required: ['accountId', 'currency'] }) {}

@InputType({
  description: 'Changes to a bill group, for its later invoices. A field left out stays, and null resets it.',
})
export class BillGroupUpdateInput extends inputOf(BillGroup, { omit: ['accountId', 'currency'] }) {}
