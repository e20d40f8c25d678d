import type { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { dueDateOf } from '../../accounts/payment-terms.js';
import { formatMoney, type IsoDate } from '../../pricing/index.js';
import { totalOf } from '../amounts.js';
import type { InvoiceLine } from './invoice-line.js';
import type { Invoice } from './invoice.js';

export type InvoiceTerms = Pick<BillGroup, 'currency' | 'paymentTerms' | 'purchaseOrder'>;

/** An invoice before it has a number or a payer. A preview shows these, and a run issues them. */
export type InvoiceDraft = Pick<
  Invoice,
  | keyof InvoiceTerms
  | 'status'
  | 'invoiceDate'
  | 'dueDate'
  | 'lines'
  | 'totalPrice'
  | 'taxAmount'
  | 'totalAmount'
  | 'paidAmount'
  | 'creditedAmount'
  | 'balance'
>;

export function draftInvoice(
  { currency, paymentTerms, purchaseOrder }: InvoiceTerms,
  invoiceDate: IsoDate,
  lines: InvoiceLine[],
): InvoiceDraft {
  const sum = (field: 'totalPrice' | 'taxAmount' | 'totalAmount'): string =>
    formatMoney(totalOf(lines, field, currency), currency);
  const [totalAmount, nothing] = [sum('totalAmount'), formatMoney(0n, currency)];
  return {
    status: 'DRAFT',
    currency,
    paymentTerms,
    purchaseOrder,
    invoiceDate,
    dueDate: dueDateOf(invoiceDate, paymentTerms),
    lines,
    totalPrice: sum('totalPrice'),
    taxAmount: sum('taxAmount'),
    totalAmount,
    paidAmount: nothing,
    creditedAmount: nothing,
    balance: totalAmount,
  };
}
