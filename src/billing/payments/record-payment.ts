import type { Report } from '../../graphql/report.js';
import { pick } from '../../graphql/derived-types.js';
import { readMoney, type Money, type Path } from '../../pricing/index.js';
import { givenMoney } from '../amounts.js';
import { invoiceSubject, type Invoice } from '../invoices/invoice.js';
import { ledgerRow } from '../ledger/ledger-row.js';
import type { Ledger } from '../ledger/ledger.js';
import { settle } from '../ledger/settle.js';
import type { Payment } from './payment.js';

/** Reads an amount to pay, and refuses one that is more than is open. */
export function payableAmount(
  report: Report,
  { number, balance, currency }: Invoice,
  amount: string,
  field: Path,
): Money {
  const [money, open] = [givenMoney(report, amount, currency, field), readMoney(balance, currency)];
  if (open === 0n) throw report.refusal('BUSINESS_LOGIC_ERROR', `${number} is paid already.`, field);
  if (money > open)
    throw report.refusal('BUSINESS_LOGIC_ERROR', `Only ${balance} ${currency} is open on ${number}.`, field);
  return money;
}

export function recordPayment(
  ledger: Ledger,
  invoice: Invoice,
  amount: Money,
  facts: Pick<Payment, 'paidOn' | 'method' | 'reference'>,
): void {
  const payment = { ...ledgerRow(ledger.work, amount, invoice.currency), ...facts, invoiceId: invoice.id };
  ledger.payments.push(payment);
  ledger.record('PAYMENT_RECORDED', {
    subject: invoiceSubject(invoice),
    details: {
      ...pick(payment, ['amount', 'currency']),
      ...facts,
      paymentId: payment.id,
      accountId: invoice.accountId,
    },
  });
  settle(ledger, invoice, 'paidAmount', amount);
}
