import type { Context } from '../../access/context.js';
import { factsOf, type BusinessDocument, type Labelled, type Table } from '../../documents/document.js';
import { showAmount, showDate, showMoney } from '../../documents/format.js';
import { formatMoney, readMoney } from '../../pricing/index.js';
import { reversedLine } from '../credits/credit-note.js';
import type { Credit, CreditType } from '../credits/credit.js';
import { Invoice } from '../invoices/invoice.js';
import { letterhead } from './letterhead.js';
import { lineTable, taxSteps } from './line-table.js';

export const CREDIT_NAMES: Record<CreditType, string> = {
  CREDIT_NOTE: 'Credit note',
  PREPAID: 'Prepaid credit',
  SERVICE: 'Service credit',
};

/** A credit as it was issued. What is credited prints as a positive amount. */
export async function creditDocument(context: Context, credit: Credit): Promise<BusinessDocument> {
  const { type, currency, expiresOn } = credit;
  const invoice = await context.rows.one(Invoice, 'id', credit.invoiceId);
  const credited = { ...credit, lines: credit.lines.map((line) => reversedLine(line, currency)) };
  return {
    kind: CREDIT_NAMES[type],
    number: credit.number,
    ...letterhead(credit.parties, 'Credit to'),
    mark: null,
    title: null,
    introduction: `Reason: ${credit.reason}`,
    facts: factsOf({
      Date: showDate(credit.creditDate),
      Invoice: invoice && `${invoice.number} of ${showDate(invoice.invoiceDate)}`,
      'Purchase order': invoice?.purchaseOrder,
      'Covers usage through': expiresOn && showDate(expiresOn),
    }),
    ...(credit.lines.length > 0
      ? { table: await lineTable(context, credited), subtotals: taxSteps(credited) }
      : lumpSum(credit)),
    total: { label: 'Total credit', value: showMoney(credit.amount, currency) },
    notes: [`Nothing is to be paid. This credit goes toward ${type === 'PREPAID' ? 'usage on ' : ''}your invoices.`],
    sections: [],
  };
}

function lumpSum({ type, amount, taxAmount, currency }: Credit): { table: Table; subtotals: Labelled[] } {
  const tax = readMoney(taxAmount, currency);
  const net = showAmount(formatMoney(readMoney(amount, currency) - tax, currency), currency);
  return {
    table: {
      columns: ['Item', `Amount (${currency})`],
      rows: [{ kind: 'item', depth: 0, label: CREDIT_NAMES[type], details: [], figures: [{ text: net }] }],
    },
    subtotals:
      tax === 0n
        ? []
        : [
            { label: 'Subtotal', value: net },
            { label: 'Tax', value: showAmount(taxAmount, currency) },
          ],
  };
}
