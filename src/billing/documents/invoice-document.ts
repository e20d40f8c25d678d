import type { Context } from '../../access/context.js';
import { groupBy } from '../../db/collections.js';
import { factsOf, linesOf, type BusinessDocument, type Labelled, type Section } from '../../documents/document.js';
import { showAmount, showDate, showMoney, showPeriod } from '../../documents/format.js';
import { formatMoney } from '../../pricing/index.js';
import { showPaymentTerms } from '../../quotes/documents/quote-document.js';
import { negated, totalOf } from '../amounts.js';
import { standingApplications } from '../credits/credit-entries.js';
import { Credit, CreditEntry } from '../credits/credit.js';
import { servicePeriodOf } from '../invoices/invoice-line.js';
import { Invoice, OPEN } from '../invoices/invoice.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import { Payment } from '../payments/payment.js';
import { CREDIT_NAMES } from './credit-document.js';
import { letterhead } from './letterhead.js';
import { lineTable, taxSteps } from './line-table.js';

/** The invoice as it was issued, with the payments and credits that stand against it today. */
export async function invoiceDocument(context: Context, invoice: Invoice): Promise<BusinessDocument> {
  const { currency, totalAmount } = invoice;
  const original = await context.rows.one(Invoice, 'id', invoice.replacesId);
  const replacement = await context.rows.one(Invoice, 'id', invoice.replacedById);
  const { startDate, endDate } = servicePeriodOf(invoice.lines);
  const settlements = await settlementsOf(context, invoice);
  const isCancelled = invoice.status === 'CANCELED';
  const steps = taxSteps(invoice);
  return {
    kind: 'Invoice',
    number: invoice.number,
    ...letterhead(invoice.parties, 'Bill to'),
    mark: isCancelled
      ? 'Cancelled. Do not pay this invoice.'
      : replacement && `Credited in full and replaced by ${replacement.number}. Do not pay this invoice.`,
    title: null,
    introduction: null,
    facts: factsOf({
      'Invoice date': showDate(invoice.invoiceDate),
      'Due date': showDate(invoice.dueDate),
      'Payment terms': showPaymentTerms(invoice.paymentTerms),
      'Service period': endDate && showPeriod(startDate, endDate),
      'Purchase order': invoice.purchaseOrder,
      Replaces: original && `${original.number} of ${showDate(original.invoiceDate)}`,
    }),
    table: await lineTable(context, invoice),
    subtotals:
      isCancelled || steps.length + settlements.length === 0
        ? steps
        : [...steps, { label: 'Invoice total', value: showAmount(totalAmount, currency) }, ...settlements],
    total: isCancelled
      ? { label: 'Cancelled total', value: showMoney(totalAmount, currency) }
      : { label: 'Amount due', value: showMoney(invoice.balance, currency) },
    notes: linesOf(
      endDate && 'A period includes its first and its last day. A unit price is for the whole period of its line.',
      settlements.length > 0 && `Payments and credits are shown as of ${showDate(context.today)}.`,
    ),
    sections: OPEN.includes(invoice.status) ? [howToPay(invoice)] : [],
  };
}

async function settlementsOf({ rows }: Context, { id, currency }: Invoice): Promise<Labelled[]> {
  const less = (amount: string): string => showAmount(negated(amount, currency), currency);
  const applications = standingApplications(await rows.all(CreditEntry, 'invoiceId', id));
  const credits = await Promise.all(
    [...groupBy(applications, ({ creditId }) => creditId)].map(async ([creditId, own]) => {
      const { type, number } = await rows.existing(Credit, 'id', creditId);
      const amount = formatMoney(totalOf(own, 'amount', currency), currency);
      return { label: `${CREDIT_NAMES[type]} ${number}`, value: less(amount) };
    }),
  );
  const payments = oldestFirst(await rows.all(Payment, 'invoiceId', id));
  return [
    ...credits,
    ...payments.map(({ paidOn, amount }) => ({ label: `Paid on ${showDate(paidOn)}`, value: less(amount) })),
  ];
}

function howToPay({ number, balance, currency, dueDate, parties }: Invoice): Section {
  const request = `Please pay ${showMoney(balance, currency)} by ${showDate(dueDate)}, with the reference ${number}.`;
  return { heading: 'How to pay', text: linesOf(request, parties.seller.bankDetails).join('\n') };
}
