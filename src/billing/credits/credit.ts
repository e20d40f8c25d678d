import { ID, ObjectType } from 'type-graphql';
import { Entity, ForeignKey, Index } from 'typeorm';
import { Account } from '../../accounts/account.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import type { Subject } from '../../events/record-events.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { Payload } from '../../graphql/payload.js';
import { CalendarDate, DateTime, Decimal } from '../../graphql/scalars.js';
import { InvoiceLine } from '../invoices/invoice-line.js';
import type { BillingParties } from '../invoices/parties.js';
import { LedgerRow } from '../ledger/ledger-row.js';

export const CreditTypeEnum = enumType('CreditType', 'What a credit can pay for.', {
  CREDIT_NOTE: 'It corrects what was billed, and covers any invoice.',
  PREPAID: 'It was bought ahead, and covers usage only.',
  SERVICE: 'It makes up for something, and covers any invoice.',
});

export const CreditOriginEnum = enumType('CreditOrigin', 'How a credit came about.', {
  MANUAL: 'Someone issued it.',
  BILLING: 'A billing run found that less was due than had been billed.',
  PURCHASE: 'A credit-burndown product was invoiced.',
  REBILL: 'It reverses an invoice that was replaced.',
});

export const CreditStatusEnum = enumType('CreditStatus', 'Whether anything is left of a credit.', {
  AVAILABLE: 'It has a balance.',
  USED: 'All of it is applied.',
  EXPIRED: 'What was left of it lapsed.',
});

const CreditEntryKindEnum = enumType('CreditEntryKind', 'What happened to a part of a credit.', {
  APPLICATION: 'It went toward an invoice.',
  REVERSAL: 'An application was undone. Its amount is negative.',
  EXPIRY: 'It lapsed, or was taken back because less of it is bought now.',
});

export type CreditType = keyof typeof CreditTypeEnum;
export type CreditOrigin = keyof typeof CreditOriginEnum;
export type CreditStatus = keyof typeof CreditStatusEnum;

@Entity('credits')
@Index('credits_number', ['tenantId', 'number'], { unique: true })
@Index('credits_account', ['tenantId', 'accountId', 'status'])
@Index('credits_invoice', ['tenantId', 'invoiceId'])
@Index('credits_grant', ['tenantId', 'grantKey'])
@Index('credits_expiry', ['tenantId', 'status', 'expiresOn'])
@ForeignKey(() => Account, ['tenantId', 'accountId'], ['tenantId', 'id'], { name: 'credits_holder' })
@ObjectType({ description: 'An amount that an account need not pay. It always equals its entries plus its balance.' })
export class Credit extends TenantRow {
  @Stored('text', { primary: true }) @Required(() => ID, 'Rises with time.') id!: string;
  @Stored('text') @Required(() => String, 'Such as `CR-00042`, without gaps.') number!: string;
  @Stored('text') @Required(() => CreditTypeEnum, 'What it can pay for.') type!: CreditType;
  @Stored('text') @Required(() => CreditOriginEnum, 'How it came about.') origin!: CreditOrigin;
  @Stored('text') @Required(() => CreditStatusEnum, 'Whether anything is left of it.') status!: CreditStatus;
  @Stored('text') @Required(() => ID, 'The ID of the account that holds it.') accountId!: string;
  @StoredOrNull('text')
  @Optional(() => ID, 'The invoice that it was issued for, or bought on.')
  invoiceId!: string | null;
  /** For credit that was bought: see `grantKeyOf`. */
  @StoredOrNull('text') grantKey!: string | null;
  @Stored('text') @Required(() => String, 'The ISO 4217 code of its amounts.') currency!: string;
  @Stored('decimal') @Required(() => Decimal, 'What it was issued for, with any tax.') amount!: string;
  @Stored('decimal')
  @Required(() => Decimal, "The tax in that amount. A credit note for an invoice has its share of the invoice's.")
  taxAmount!: string;
  @Stored('decimal') @Required(() => Decimal, 'What is left of it.') balance!: string;
  @Stored('text') @Required(() => String, 'Why it was issued.') reason!: string;
  @Stored('json')
  @Required(
    () => [InvoiceLine],
    'For a credit note from a run, or for a whole invoice: lines that add up to minus its amount.',
  )
  lines!: InvoiceLine[];
  @Stored('date')
  @Required(() => CalendarDate, 'The day of its issue, or for one from a run the billing date.')
  creditDate!: string;
  @StoredOrNull('date')
  @Optional(() => CalendarDate, 'For prepaid credit: the last day whose usage it covers.')
  expiresOn!: string | null;
  @Stored('instant') @Required(() => DateTime, 'When it was issued.') createdAt!: string;
  @StoredOrNull('text') @Optional(() => String, 'The name of the user or key that issued it.') actorName!:
    string | null;
  /** As they were when it was issued, or on its invoice. */
  @Stored('json') parties!: BillingParties;
  @Stored('text') searchText!: string;
}

@Entity('credit_entries')
@Index('credit_entries_credit', ['tenantId', 'creditId'])
@Index('credit_entries_invoice', ['tenantId', 'invoiceId'])
@Index('credit_entries_reversal', ['tenantId', 'reversesId'], { unique: true })
@ForeignKey(() => Credit, ['tenantId', 'creditId'], ['tenantId', 'id'], { name: 'credit_entries_source' })
@ObjectType({ description: 'Who put how much of a credit where, and why. An entry is never changed or deleted.' })
export class CreditEntry extends LedgerRow {
  @Stored('text') @Required(() => CreditEntryKindEnum, 'What happened.') kind!: keyof typeof CreditEntryKindEnum;
  @Stored('text') @Required(() => ID, 'The ID of the credit.') creditId!: string;
  @StoredOrNull('text') @Optional(() => ID, 'The ID of the invoice; null for an expiry.') invoiceId!: string | null;
  @StoredOrNull('text') @Optional(() => ID, 'The application that a reversal undoes.') reversesId!: string | null;
  @Stored('text') @Required(() => String, 'Why.') reason!: string;
}

@ObjectType({ description: 'How a change to a credit went.' })
export class CreditPayload extends Payload {
  @Optional(() => Credit, 'The credit; null after an error.') credit?: Credit | null;
}

export function creditSubject({ id, number }: Credit): Subject {
  return { type: 'Credit', id, name: number };
}
