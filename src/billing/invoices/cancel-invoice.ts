import { newId } from '../../db/row.js';
import { compareDecimals, formatMoney, type BilledCharge } from '../../pricing/index.js';
import { negated } from '../amounts.js';
import { expireCredit, reverseEntry, standingApplications } from '../credits/credit-entries.js';
import { Credit, CreditEntry } from '../credits/credit.js';
import { takesCreditBack } from '../credits/take-back-prepaid.js';
import type { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { BilledCharges } from '../runs/billed-charges.js';
import { invoiceSubject, type Invoice } from './invoice.js';

/** Withdraws an invoice that nobody has paid on. Its credits go back, and its charges count as not billed. */
export async function cancelInvoice(ledger: Ledger, id: string, reason: string): Promise<Invoice> {
  const { store, report } = ledger.work;
  const invoice = await ledger.invoice(id, ['id']);
  const { number, currency } = invoice;
  if (invoice.status === 'CANCELED') return invoice;
  checkSettleable(report, invoice, ['id']);
  const refuse = (why: string): Error =>
    report.refusal('BUSINESS_LOGIC_ERROR', `${number} cannot be cancelled, as ${why}. Use a credit note or a rebill.`, [
      'id',
    ]);
  const issuedForIt = await store.find(Credit, { invoiceId: id });
  if (compareDecimals(invoice.paidAmount, '0') > 0) throw refuse('it has a payment');
  if (invoice.replacesId !== null || invoice.replacedById !== null) throw refuse('it is part of a rebill');
  if (issuedForIt.some(({ type }) => type === 'CREDIT_NOTE')) throw refuse('it has a credit note');
  if (invoice.lines.some(takesCreditBack)) throw refuse('it took prepaid credit back');

  const why = `${number} was cancelled: ${reason}`;
  for (const entry of standingApplications(await store.find(CreditEntry, { invoiceId: id })))
    await reverseEntry(ledger, entry, invoice, why);
  for (const bought of issuedForIt.filter(({ origin }) => origin === 'PURCHASE')) {
    const credit = await ledger.credit(bought.id, ['id']);
    if (compareDecimals(credit.balance, credit.amount) < 0)
      throw refuse(`the credit ${credit.number} that it bought is no longer whole`);
    expireCredit(ledger, credit, why);
  }

  const release = (charge: BilledCharge): BilledCharge => ({
    ...charge,
    amount: negated(charge.amount, currency),
    taxAmount: negated(charge.taxAmount, currency),
    faceValue: charge.faceValue && negated(charge.faceValue, currency),
  });
  const billed = await store.find(BilledCharges, { documentId: id });
  await store.insert(
    BilledCharges,
    billed.map((row) => ({ ...row, id: newId(), charges: row.charges.map(release) })),
  );
  ledger.changeInvoice(invoice, { status: 'CANCELED', balance: formatMoney(0n, currency) });
  ledger.record('INVOICE_CANCELED', {
    subject: invoiceSubject(invoice),
    details: { accountId: invoice.accountId, reason },
  });
  return invoice;
}
