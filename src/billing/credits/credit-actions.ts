import { ID, InputType } from 'type-graphql';
import { Account } from '../../accounts/account.js';
import { Optional, Required } from '../../graphql/fields.js';
import { CURRENCY, POSITIVE } from '../../graphql/input-rules.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import { formatMoney, type IsoDate, type Path } from '../../pricing/index.js';
import { givenMoney } from '../amounts.js';
import { partiesOfPayer } from '../invoices/parties.js';
import type { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { REASON } from '../reason.js';
import { aimCredit } from './aim-credit.js';
import { expireCredit, reverseEntry } from './credit-entries.js';
import { creditablePart, noteFor } from './credit-note.js';
import { Credit, CreditEntry, creditSubject, CreditTypeEnum, type CreditType } from './credit.js';
import { issueCredit } from './issue-credit.js';

@InputType({
  description:
    'A credit. With an invoice it is applied at once; without, it waits for `creditApply` or the next new invoice.',
})
export class CreditInput {
  @Required(() => ID, 'The account that gets it.') accountId!: string;
  @Required(() => CreditTypeEnum, 'What it can pay for.') type!: CreditType;
  @Required(() => Decimal, 'How much, with any tax.', POSITIVE) amount!: string;
  @Optional(() => String, "An ISO 4217 code. The invoice's, the account's or the tenant's unless given.", CURRENCY)
  currency?: string | null;
  @Required(() => String, 'Why it is issued.', REASON) reason!: string;
  @Optional(() => ID, 'The invoice that it is for.') invoiceId?: string | null;
  @Optional(() => CalendarDate, 'For prepaid credit: the last day whose usage it covers.') expiresOn?: string | null;
}

export async function issueByHand(ledger: Ledger, input: CreditInput): Promise<Credit> {
  const { rows, report, tenant } = ledger.work;
  const { accountId, type, reason, invoiceId = null, expiresOn = null } = input;
  const account = await rows.one(Account, 'id', accountId);
  if (!account) throw report.refusal('INVALID_INPUT', 'There is no account with this ID.', ['input', 'accountId']);
  const invoice = invoiceId === null ? null : await ledger.invoice(invoiceId, ['input', 'invoiceId']);
  const currency = input.currency ?? invoice?.currency ?? account.currency ?? tenant.currency;
  const amount = givenMoney(report, input.amount, currency, ['input', 'amount']);
  if (expiresOn !== null) checkExpiry(ledger, type, expiresOn, ['input', 'expiresOn']);
  const left = type === 'CREDIT_NOTE' && invoice?.currency === currency ? await creditablePart(ledger, invoice) : null;
  if (left && amount > left.amount) {
    const message = `Credit notes cannot exceed their invoice, and ${formatMoney(left.amount, currency)} of ${left.invoice.number} is left to credit.`;
    report.error('BUSINESS_LOGIC_ERROR', message, ['input', 'amount']);
  }
  report.throwIfRefused();

  const credit = await issueCredit(ledger, amount, {
    type,
    origin: 'MANUAL',
    accountId,
    currency,
    reason,
    invoiceId,
    expiresOn,
    parties: invoice?.parties ?? (await partiesOfPayer(ledger.work, { accountId, billingEntityCode: null })),
    ...(left && noteFor(left, amount)),
  });
  if (invoice) await aimCredit(ledger, credit, invoice, { reason, field: ['input', 'invoiceId'] });
  return credit;
}

export async function reverseByHand(ledger: Ledger, entryId: string, reason: string): Promise<Credit> {
  const { store, report } = ledger.work;
  const entry = await store.findOne(CreditEntry, { id: entryId });
  if (!entry) throw report.refusal('NOT_FOUND', 'There is no credit entry with this ID.', ['entryId']);
  const refuse = (message: string): Error => report.refusal('BUSINESS_LOGIC_ERROR', message, ['entryId']);
  if (entry.kind !== 'APPLICATION' || entry.invoiceId === null) throw refuse('Only an application can be reversed.');
  if (await store.findOne(CreditEntry, { reversesId: entryId })) throw refuse('This application is reversed already.');
  const invoice = await ledger.invoice(entry.invoiceId, ['entryId']);
  checkSettleable(report, invoice, ['entryId']);
  if (invoice.replacedById !== null)
    throw refuse(`${invoice.number} was credited and replaced, so it cannot be opened again.`);
  return reverseEntry(ledger, entry, invoice, reason);
}

/** Without a day, what is left lapses now. */
export async function expireByHand(
  ledger: Ledger,
  id: string,
  reason: string,
  expiresOn: IsoDate | null,
): Promise<Credit> {
  const credit = await ledger.credit(id, ['id']);
  checkExpiry(ledger, credit.type, expiresOn, [expiresOn === null ? 'id' : 'expiresOn']);
  if (expiresOn !== null && credit.status === 'EXPIRED')
    ledger.work.report.error('BUSINESS_LOGIC_ERROR', `${credit.number} has lapsed. Issue a new credit.`, ['id']);
  if (expiresOn === null) {
    expireCredit(ledger, credit, reason);
  } else if (expiresOn !== credit.expiresOn) {
    const changes = [{ name: 'expiresOn', before: credit.expiresOn, after: expiresOn }];
    ledger.changeCredit(credit, { expiresOn });
    ledger.record('CREDIT_UPDATED', { subject: creditSubject(credit), changes, details: { reason } });
  }
  return credit;
}

function checkExpiry(
  { work: { report, today } }: Ledger,
  type: CreditType,
  expiresOn: IsoDate | null,
  field: Path,
): void {
  if (type !== 'PREPAID') report.error('BUSINESS_LOGIC_ERROR', 'Only prepaid credit expires.', field);
  else if (expiresOn !== null && expiresOn < today) report.error('INVALID_INPUT', `${expiresOn} is past.`, field);
}
