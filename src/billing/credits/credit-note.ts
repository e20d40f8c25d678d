import { newId } from '../../db/row.js';
import { allocate, formatMoney, readMoney, type Money } from '../../pricing/index.js';
import { negated, totalOf } from '../amounts.js';
import type { InvoiceLine } from '../invoices/invoice-line.js';
import type { Invoice } from '../invoices/invoice.js';
import type { Ledger } from '../ledger/ledger.js';
import { Credit } from './credit.js';

/** What no credit note has taken back yet of an invoice. */
interface Creditable {
  invoice: Invoice;
  amount: Money;
  tax: Money;
}

export async function creditablePart({ work }: Ledger, invoice: Invoice): Promise<Creditable> {
  const { id, totalAmount, taxAmount, currency } = invoice;
  const notes = await work.store.find(Credit, { invoiceId: id, type: 'CREDIT_NOTE' });
  return {
    invoice,
    amount: readMoney(totalAmount, currency) - totalOf(notes, 'amount', currency),
    tax: readMoney(taxAmount, currency) - totalOf(notes, 'taxAmount', currency),
  };
}

/** A note takes its share of the tax that is left, so notes for all of an invoice take back exactly its tax. */
export function noteFor(
  { invoice, amount: left, tax }: Creditable,
  amount: Money,
): Pick<Credit, 'taxAmount' | 'lines'> {
  const { currency, lines, totalAmount } = invoice;
  const [share = 0n] = allocate(tax, [amount, left - amount]);
  return {
    taxAmount: formatMoney(share, currency),
    lines: amount === readMoney(totalAmount, currency) ? lines.map((line) => reversedLine(line, currency)) : [],
  };
}

export function reversedLine(line: InvoiceLine, currency: string): InvoiceLine {
  return {
    ...line,
    id: newId(),
    totalPrice: negated(line.totalPrice, currency),
    taxAmount: negated(line.taxAmount, currency),
    totalAmount: negated(line.totalAmount, currency),
    faceValue: undefined,
    explanation: line.explanation.map((row) => ({ ...row, amount: negated(row.amount, currency) })),
  };
}
