import { Args, ArgsType, Ctx, ID, InputType, ObjectType, Resolver, Root } from 'type-graphql';
import type { Context, Work } from '../../access/context.js';
import { Action, HEAVY, Lookup, Read } from '../../access/operations.js';
import { Account } from '../../accounts/account.js';
import type { Range } from '../../db/listing.js';
import {
  ANY_OF,
  connectionType,
  DateRange,
  DecimalRange,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
} from '../../graphql/connection.js';
import { Optional, Required, RequiredArg, Resolved, ResolvedOrNull } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { IdArg } from '../../graphql/record.js';
import { CalendarDate } from '../../graphql/scalars.js';
import { Credit, CreditEntry } from '../credits/credit.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { Ledger } from '../ledger/ledger.js';
import { Collection, Payment } from '../payments/payment.js';
import { REASON } from '../reason.js';
import { BilledCharges } from '../runs/billed-charges.js';
import { cancelInvoice } from './cancel-invoice.js';
import type { InvoiceDraft } from './draft-invoice.js';
import { Invoice, InvoicePayload, InvoiceStatusEnum, type InvoiceStatus } from './invoice.js';
import { servicePeriodOf } from './invoice-line.js';
import { InvoicePreviewInput, previewInvoices } from './preview-invoices.js';
import { RebillInput, rebillInvoice } from './rebill-invoice.js';

@InputType({ description: 'Which invoices to list.' })
class InvoiceFilter {
  @Optional(() => [String], 'Any of these numbers.', ANY_OF) number?: string[];
  @Optional(() => [InvoiceStatusEnum], 'Any of these statuses.', ANY_OF) status?: InvoiceStatus[];
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => ID, 'The account that pays them.') accountId?: string;
  @Optional(() => ID, 'Their bill group.') billGroupId?: string;
  @Optional(() => ID, 'A contract that they have a line of.') contractId?: string;
  @Optional(() => DateRange, 'Their date.') invoiceDate?: Range;
  @Optional(() => DateRange, 'Their last day to pay.') dueDate?: Range;
  @Optional(() => DecimalRange, 'What is still to pay, in whichever currency they have.') balance?: Range;
}

const InvoicePage = connectionType('Invoice', Invoice);
const InvoiceArgs = listArgs<Invoice, InvoiceFilter>('Invoice', {
  filter: InvoiceFilter,
  searches: "the number, the payer's name or the purchase order",
  sorts: {
    INVOICE_DATE: 'invoiceDate',
    CREATED_AT: 'createdAt',
    DUE_DATE: 'dueDate',
    TOTAL_AMOUNT: 'totalAmount',
    BALANCE: 'balance',
  },
});

@ObjectType({ description: 'How a preview of invoices went.' })
export class InvoicesPayload extends Payload {
  @Required(() => [Invoice], 'Oldest first; empty after an error. A negative one would be a credit note.')
  invoices!: InvoiceDraft[];
}

@ObjectType({ description: 'How a credit and rebill went.' })
class RebillPayload extends Payload {
  @Optional(() => Credit, 'The credit note; null after an error, or where earlier notes took all of the invoice back.')
  credit?: Credit | null;
  @Optional(() => Invoice, 'The replacement; null after an error.') invoice?: Invoice;
}

@ArgsType()
class CancelArgs {
  @Required(() => ID, 'The ID of the invoice.') id!: string;
  @Required(() => String, 'Why it is withdrawn.', REASON) reason!: string;
}

/** A preview has no ID, and so nothing that belongs to it. */
type Shown = Partial<Invoice>;

@Resolver(() => Invoice)
export class InvoiceResolver {
  @Lookup(() => Invoice, 'billing:read', 'One invoice.')
  invoice(@Ctx() { rows }: Work, @IdArg('invoice') id: string): Promise<Invoice | null> {
    return rows.one(Invoice, 'id', id);
  }

  @Read(() => InvoicePage, 'billing:read', 'A page of invoices.')
  invoices(
    @Ctx() { store }: Work,
    @Args(() => InvoiceArgs) args: ListArgs<Invoice, InvoiceFilter>,
  ): Promise<Connection<Invoice>> {
    const { invoiceDate, dueDate, balance, contractId, ...equal } = args.filter ?? {};
    const id = contractId == null ? null : store.list(BilledCharges, { equal: { contractId } }).valuesOf('documentId');
    return paginate(
      store.list(Invoice, { equal, within: { invoiceDate, dueDate, balance }, among: { id }, search: args.search }),
      args,
    );
  }

  @Read(
    () => InvoicesPayload,
    { permission: 'quotes:preview', cost: HEAVY * 2 },
    'The invoices that a quote or a contract will bring, before any credit. It writes nothing.',
  )
  async invoicePreview(
    @Ctx() work: Work,
    @RequiredArg('input', () => InvoicePreviewInput, 'What to bill, and how far.') input: InvoicePreviewInput,
  ): Outcome<InvoicesPayload> {
    return { invoices: await previewInvoices(work, input) };
  }

  @Action(
    () => InvoicePayload,
    'billing:write',
    'Withdraws an invoice that has no payment. The next run bills its charges again.',
  )
  async invoiceCancel(@Ctx() work: Work, @Args(() => CancelArgs) { id, reason }: CancelArgs): Outcome<InvoicePayload> {
    return { invoice: await Ledger.update(work, (ledger) => cancelInvoice(ledger, id, reason)) };
  }

  @Action(
    () => RebillPayload,
    { permission: 'billing:write', idempotent: true },
    'Reverses an invoice with a credit note, and issues a corrected one that the credit goes to.',
  )
  invoiceRebill(
    @Ctx() work: Work,
    @RequiredArg('input', () => RebillInput, 'The invoice and its corrections.') input: RebillInput,
  ): Outcome<RebillPayload> {
    return Ledger.update(work, (ledger) => rebillInvoice(ledger, input));
  }

  @Resolved(() => CalendarDate, 'The first day that any of its lines is for.')
  startDate(@Root() { lines }: InvoiceDraft): string {
    return servicePeriodOf(lines).startDate;
  }

  @ResolvedOrNull(() => CalendarDate, 'The first day after all periods of its lines; null if all is bought once.')
  endDate(@Root() { lines }: InvoiceDraft): string | null {
    return servicePeriodOf(lines).endDate;
  }

  @ResolvedOrNull(() => Account, 'The account that pays. Null in a preview.')
  account(@Root() { accountId }: Shown, @Ctx() { rows }: Context): Promise<Account | null> {
    return rows.one(Account, 'id', accountId);
  }

  @Resolved(() => [Payment], 'The money received for it, oldest first.')
  async payments(@Root() { id }: Shown, @Ctx() { rows }: Context): Promise<Payment[]> {
    return id === undefined ? [] : oldestFirst(await rows.all(Payment, 'invoiceId', id));
  }

  @Resolved(() => [Collection], 'The requests to the gateway for it, oldest first.')
  async collections(@Root() { id }: Shown, @Ctx() { rows }: Context): Promise<Collection[]> {
    return id === undefined ? [] : oldestFirst(await rows.all(Collection, 'invoiceId', id));
  }

  @Resolved(() => [CreditEntry], 'The credit put toward it and taken off again, oldest first.')
  async creditEntries(@Root() { id }: Shown, @Ctx() { rows }: Context): Promise<CreditEntry[]> {
    return id === undefined ? [] : oldestFirst(await rows.all(CreditEntry, 'invoiceId', id));
  }
}
