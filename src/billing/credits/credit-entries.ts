import { pick } from '../../graphql/derived-types.js';
import type { EventType } from '../../events/event-types.js';
import { addDays, formatMoney, readMoney, type Money } from '../../pricing/index.js';
import { least, plus } from '../amounts.js';
import type { Invoice } from '../invoices/invoice.js';
import { ledgerRow, oldestFirst } from '../ledger/ledger-row.js';
import type { Ledger } from '../ledger/ledger.js';
import { settle } from '../ledger/settle.js';
import { creditSubject, type Credit, type CreditEntry } from './credit.js';

// Every change to the balance of a credit is one of these three entries.

const EVENTS: Record<CreditEntry['kind'], EventType> = {
  APPLICATION: 'CREDIT_APPLIED',
  REVERSAL: 'CREDIT_REVERSED',
  EXPIRY: 'CREDIT_EXPIRED',
};

/** How much of a credit an invoice can take. */
export function roomFor(credit: Credit, invoice: Invoice): Money {
  const { currency } = credit;
  if (invoice.currency !== currency || isTooLate(credit, invoice)) return 0n;
  const room = least(readMoney(credit.balance, currency), readMoney(invoice.balance, currency));
  return credit.type === 'PREPAID' ? least(room, readMoney(invoice.uncoveredUsage, currency)) : room;
}

/** Usage is billed after its period, so what counts is the period's last day and not the date of the invoice. */
export function isTooLate({ expiresOn }: Credit, { lines }: Invoice): boolean {
  const dayAfter = expiresOn && addDays(expiresOn, 1);
  return dayAfter !== null && lines.some(({ kind, endDate }) => kind === 'USAGE' && (endDate ?? '') > dayAfter);
}

export function applyCredit(
  ledger: Ledger,
  credit: Credit,
  invoice: Invoice,
  reason: string,
  amount = roomFor(credit, invoice),
): void {
  if (amount > 0n) enter(ledger, credit, invoice, amount, { kind: 'APPLICATION', reason, reversesId: null });
}

export async function reverseEntry(
  ledger: Ledger,
  entry: CreditEntry,
  invoice: Invoice,
  reason: string,
): Promise<Credit> {
  const credit = await ledger.credit(entry.creditId, []);
  enter(ledger, credit, invoice, -readMoney(entry.amount, entry.currency), {
    kind: 'REVERSAL',
    reason,
    reversesId: entry.id,
  });
  return credit;
}

export function expireCredit(ledger: Ledger, credit: Credit, reason: string, part?: Money): void {
  const left = part ?? readMoney(credit.balance, credit.currency);
  if (left > 0n) enter(ledger, credit, null, left, { kind: 'EXPIRY', reason, reversesId: null });
}

/** The applications among some entries that none of them has undone, oldest first. */
export function standingApplications(entries: readonly CreditEntry[]): CreditEntry[] {
  const undone = new Set(entries.map(({ reversesId }) => reversesId));
  return oldestFirst(entries).filter(({ id, kind }) => kind === 'APPLICATION' && !undone.has(id));
}

function enter(
  ledger: Ledger,
  credit: Credit,
  invoice: Invoice | null,
  amount: Money,
  what: Pick<CreditEntry, 'kind' | 'reason' | 'reversesId'>,
): void {
  const { currency } = credit;
  const entry = {
    ...ledgerRow(ledger.work, amount, currency),
    ...what,
    creditId: credit.id,
    invoiceId: invoice?.id ?? null,
  };
  const balance = readMoney(credit.balance, currency) - amount;
  const spent = what.kind === 'EXPIRY' ? 'EXPIRED' : 'USED';
  ledger.entries.push(entry);
  ledger.changeCredit(credit, { balance: formatMoney(balance, currency), status: balance > 0n ? 'AVAILABLE' : spent });
  ledger.record(EVENTS[what.kind], {
    subject: creditSubject(credit),
    details: {
      ...pick(entry, ['amount', 'currency', 'reason', 'invoiceId']),
      entryId: entry.id,
      accountId: credit.accountId,
      invoiceNumber: invoice?.number ?? null,
    },
  });
  if (invoice === null) return;
  if (credit.type === 'PREPAID')
    ledger.changeInvoice(invoice, { uncoveredUsage: plus(invoice.uncoveredUsage, -amount, currency) });
  settle(ledger, invoice, 'creditedAmount', amount);
}
