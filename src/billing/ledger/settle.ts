import { pick } from '../../graphql/derived-types.js';
import type { Report } from '../../graphql/report.js';
import { formatMoney, readMoney, type Money, type Path } from '../../pricing/index.js';
import { plus } from '../amounts.js';
import { invoiceSubject, type Invoice, type InvoiceStatus } from '../invoices/invoice.js';
import type { Ledger } from './ledger.js';

export function statusOf(balance: Money, totalAmount: Money): InvoiceStatus {
  if (balance === 0n) return 'PAID';
  return balance === totalAmount ? 'UNPAID' : 'PARTIALLY_PAID';
}

/** Takes an amount off an invoice's balance, or with a negative one puts it back. */
export function settle(ledger: Ledger, invoice: Invoice, by: 'paidAmount' | 'creditedAmount', amount: Money): void {
  const { currency } = invoice;
  const balance = readMoney(invoice.balance, currency) - amount;
  const status = statusOf(balance, readMoney(invoice.totalAmount, currency));
  ledger.changeInvoice(invoice, {
    [by]: plus(invoice[by], amount, currency),
    balance: formatMoney(balance, currency),
    status,
  });
  if (status === 'PAID') {
    ledger.record('INVOICE_PAID', {
      subject: invoiceSubject(invoice),
      details: pick(invoice, ['accountId', 'currency', 'totalAmount', 'paidAmount', 'creditedAmount']),
    });
  }
}

/** Refuses an invoice whose balance may not change now. */
export function checkSettleable(report: Report, { number, status, pendingCollectionId }: Invoice, field: Path): void {
  if (status === 'CANCELED') throw report.refusal('BUSINESS_LOGIC_ERROR', `The invoice ${number} is cancelled.`, field);
  if (pendingCollectionId !== null) {
    throw report.refusal(
      'COLLECTION_PENDING',
      `The gateway may yet take a payment for ${number}. Wait for its answer, or use collectionResolve.`,
      field,
    );
  }
}
