import { ID, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import type { ChargeOutcome } from '../../gateways/payment-gateway.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CalendarDate } from '../../graphql/scalars.js';
import { Invoice } from '../invoices/invoice.js';
import { LedgerRow } from '../ledger/ledger-row.js';

@Entity('payments')
@Index('payments_invoice', ['tenantId', 'invoiceId'])
@ForeignKey(() => Invoice, ['tenantId', 'invoiceId'], ['tenantId', 'id'], { name: 'payments_for' })
@ObjectType({ description: 'Money received for an invoice. A payment is never changed or deleted.' })
export class Payment extends LedgerRow {
  @Stored('text') @Required(() => ID, 'The ID of the invoice.') invoiceId!: string;
  @Stored('date') @Required(() => CalendarDate, 'The day on which it was received.') paidOn!: string;
  @StoredOrNull('text') @Optional(() => String, "How it was paid, or the gateway's name.") method!: string | null;
  @StoredOrNull('text') @Optional(() => String, "The bank's or the gateway's ID for it.") reference!: string | null;
}

export const CollectionStatusEnum = enumType<ChargeOutcome['status']>(
  'CollectionStatus',
  'How a request to the gateway went.',
  {
    PENDING: 'It is not known yet.',
    SUCCEEDED: 'The money was taken, and is recorded as a payment.',
    DECLINED: 'No money was taken.',
  },
);

/** It is committed before the gateway is called, and its ID is the idempotency key, so a crash loses and repeats nothing. */
@Entity('collections')
@Index('collections_invoice', ['tenantId', 'invoiceId'])
@ForeignKey(() => Invoice, ['tenantId', 'invoiceId'], ['tenantId', 'id'], { name: 'collections_for' })
@ObjectType({ description: 'A request to the payment gateway.' })
export class Collection extends LedgerRow {
  @Stored('text') @Required(() => ID, 'The ID of the invoice.') invoiceId!: string;
  @Stored('text') @Required(() => CollectionStatusEnum, 'How it went.') status!: ChargeOutcome['status'];
  @StoredOrNull('text') @Optional(() => String, "The gateway's ID for the payment.") reference!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'What the gateway last said, short of success.')
  message!: string | null;
  /** A repeated request must be the same one, whatever becomes of the bill group. */
  @Stored('text') customerId!: string;
  @Stored('text') paymentMethodId!: string;
}
