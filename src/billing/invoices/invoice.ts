import { ID, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { PaymentTermsEnum, type PaymentTerms } from '../../accounts/payment-terms.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import type { Subject } from '../../events/record-events.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { Payload } from '../../graphql/payload.js';
import { CalendarDate, DateTime, Decimal } from '../../graphql/scalars.js';
import { InvoiceLine } from './invoice-line.js';
import type { BillingParties } from './parties.js';

export const InvoiceStatusEnum = enumType(
  'InvoiceStatus',
  'Where an invoice stands. Once issued, it follows the balance.',
  {
    DRAFT: 'It is a preview, and is not stored.',
    UNPAID: 'All of it is open.',
    PARTIALLY_PAID: 'Payments or credits cover a part of it.',
    PAID: 'Nothing is open.',
    CANCELED: 'It was withdrawn. It keeps its number, and the next run bills its charges again.',
  },
);

export type InvoiceStatus = keyof typeof InvoiceStatusEnum;

export const OPEN: readonly InvoiceStatus[] = ['UNPAID', 'PARTIALLY_PAID'];

@Entity('invoices')
@Index('invoices_number', ['tenantId', 'number'], { unique: true })
@Index('invoices_account', ['tenantId', 'accountId', 'status'])
@Index('invoices_date', ['tenantId', 'invoiceDate', 'id'])
@Index('invoices_bill_group', ['tenantId', 'billGroupId'])
@ForeignKey(() => BillGroup, ['tenantId', 'billGroupId'], ['tenantId', 'id'], { name: 'invoices_billed_in' })
@ObjectType({
  description: 'What a bill group is billed on one date. Its lines and amounts never change; only its balance does.',
})
export class Invoice extends TenantRow {
  @Stored('text', { primary: true }) @Optional(() => ID, 'Null in a preview.') id!: string;
  @Stored('text') @Optional(() => String, 'Such as `INV-00042`, without gaps. Null in a preview.') number!: string;
  @Stored('text') @Required(() => InvoiceStatusEnum, 'Where it stands.') status!: InvoiceStatus;
  @Stored('text') @Optional(() => ID, 'The ID of the account that pays. Null in a preview.') accountId!: string;
  @Stored('text') @Optional(() => ID, 'The ID of its bill group. Null in a preview.') billGroupId!: string;
  @Stored('text') @Required(() => String, 'The ISO 4217 code of all its amounts.') currency!: string;
  @Stored('date') @Required(() => CalendarDate, 'The billing date of its lines.') invoiceDate!: string;
  @Stored('date') @Required(() => CalendarDate, 'The last day to pay.') dueDate!: string;
  @Stored('text') @Required(() => PaymentTermsEnum, 'The terms that gave the due date.') paymentTerms!: PaymentTerms;
  @StoredOrNull('text') @Optional(() => String, "The customer's purchase order number.") purchaseOrder!: string | null;
  @Stored('json') @Required(() => [InvoiceLine], 'What is billed.') lines!: InvoiceLine[];
  @Stored('decimal') @Required(() => Decimal, 'The sum of its lines, without exclusive tax.') totalPrice!: string;
  @Stored('decimal') @Required(() => Decimal, 'The tax.') taxAmount!: string;
  @Stored('decimal') @Required(() => Decimal, 'What it asks for, with tax.') totalAmount!: string;
  @Stored('decimal') @Required(() => Decimal, 'The sum of its payments.') paidAmount!: string;
  @Stored('decimal') @Required(() => Decimal, 'The sum of the credit applied to it.') creditedAmount!: string;
  @Stored('decimal') @Required(() => Decimal, 'What is still to pay.') balance!: string;
  @StoredOrNull('text') @Optional(() => ID, 'The invoice that it corrects.') replacesId!: string | null;
  @StoredOrNull('text') @Optional(() => ID, 'The invoice that corrects it.') replacedById!: string | null;
  @Stored('instant') @Optional(() => DateTime, 'When it was issued. Null in a preview.') createdAt!: string;
  /** What prepaid credit may still cover. */
  @Stored('decimal') uncoveredUsage!: string;
  /** While the gateway may yet take money for it, nothing else may change its balance. */
  @StoredOrNull('text') pendingCollectionId!: string | null;
  /** As they were when it was issued. */
  @Stored('json') parties!: BillingParties;
  @Stored('text') searchText!: string;
}

@ObjectType({ description: 'How a change to an invoice went.' })
export class InvoicePayload extends Payload {
  @Optional(() => Invoice, 'The invoice; null after an error.') invoice?: Invoice;
}

export function invoiceSubject({ id, number }: Invoice): Subject {
  return { type: 'Invoice', id, name: number };
}
