import { formatMoney, readMoney, type IsoDate, type Path } from '../../pricing/index.js';
import { givenMoney } from '../amounts.js';
import { Invoice, OPEN } from '../invoices/invoice.js';
import type { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { applyCredit, isTooLate, roomFor } from './credit-entries.js';
import type { Credit } from './credit.js';

interface Aim {
  reason: string;
  /** As much as fits, unless given. */
  amount?: string | null;
  /** Where the caller named the invoice. */
  field: Path;
}

/** Puts a credit toward the invoice that someone chose, or toward the next open one if that is paid. */
export async function aimCredit(
  ledger: Ledger,
  credit: Credit,
  aimed: Invoice,
  { reason, amount, field }: Aim,
): Promise<void> {
  const { report, today } = ledger.work;
  checkEligible(ledger, credit, aimed, field);
  const invoice = aimed.status === 'PAID' ? await nextOpenInvoice(ledger, credit, aimed) : aimed;
  if (invoice !== aimed) {
    const fate = invoice ? `went to ${invoice.number}` : 'waits for the next invoice';
    report.warn('CREDIT_FORWARDED', `${aimed.number} is paid, so the credit ${fate}.`, field);
  }
  if (!invoice) return;

  const room = roomFor(credit, invoice);
  const money = amount == null ? room : givenMoney(report, amount, credit.currency, ['amount']);
  if (money > room)
    throw report.refusal(
      'BUSINESS_LOGIC_ERROR',
      `${invoice.number} can take at most ${formatMoney(room, credit.currency)} of this credit.`,
      ['amount'],
    );
  applyCredit(ledger, credit, invoice, reason, money);

  // Forwarding moves a credit out of the quarter that it was aimed at, whenever that happens.
  const [meant, landed] = [quarterOf(invoice === aimed ? today : aimed.invoiceDate), quarterOf(invoice.invoiceDate)];
  if (meant !== landed) {
    report.warn(
      'CREDIT_CROSSES_QUARTER',
      `Credit of ${meant} went to ${invoice.number}, of ${landed}. That may change which period's revenue it lowers.`,
      field,
    );
  }
}

function checkEligible({ work: { report, today } }: Ledger, credit: Credit, invoice: Invoice, field: Path): void {
  const { number, currency } = invoice;
  const refuse = (message: string): Error => report.refusal('BUSINESS_LOGIC_ERROR', message, field);
  if (invoice.accountId !== credit.accountId) throw refuse(`${number} is billed to another account.`);
  if (currency !== credit.currency) throw refuse(`${number} is in ${currency}, and the credit in ${credit.currency}.`);
  checkSettleable(report, invoice, field);
  if (credit.type === 'PREPAID') {
    const hasUsage =
      invoice.status === 'PAID'
        ? invoice.lines.some(({ kind }) => kind === 'USAGE')
        : readMoney(invoice.uncoveredUsage, currency) > 0n;
    if (!hasUsage)
      throw report.refusal(
        'CREDIT_TYPE_MISMATCH',
        `Prepaid credit covers usage only, and ${number} has none left to cover.`,
        field,
      );
  }
  if (credit.expiresOn !== null && (credit.expiresOn < today || isTooLate(credit, invoice))) {
    throw refuse(`The credit is good only until ${credit.expiresOn}.`);
  }
  if (credit.status !== 'AVAILABLE') throw refuse(`Nothing is left of ${credit.number}.`);
}

/** The first that can take the credit and is no older than the paid one, or else the oldest. */
async function nextOpenInvoice(ledger: Ledger, credit: Credit, paid: Invoice): Promise<Invoice | undefined> {
  const open = (await ledger.work.store.findIn(Invoice, 'status', OPEN, { accountId: credit.accountId }))
    .filter((invoice) => invoice.pendingCollectionId === null && roomFor(credit, invoice) > 0n)
    .sort((a, b) => (`${a.invoiceDate} ${a.id}` < `${b.invoiceDate} ${b.id}` ? -1 : 1));
  return open.find(({ invoiceDate }) => invoiceDate >= paid.invoiceDate) ?? open[0];
}

function quarterOf(day: IsoDate): string {
  return `Q${Math.ceil(Number(day.slice(5, 7)) / 3)} ${day.slice(0, 4)}`;
}
