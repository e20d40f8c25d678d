import type { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { newId } from '../../db/row.js';
import { fold } from '../../db/search.js';
import { pick } from '../../graphql/derived-types.js';
import { formatMoney, readMoney } from '../../pricing/index.js';
import { totalOf } from '../amounts.js';
import { applyCredit } from '../credits/credit-entries.js';
import type { Credit } from '../credits/credit.js';
import type { Ledger } from '../ledger/ledger.js';
import { statusOf } from '../ledger/settle.js';
import type { InvoiceDraft } from './draft-invoice.js';
import { invoiceSubject, type Invoice } from './invoice.js';
import type { BillingParties } from './parties.js';

/** Gives a draft its number. */
export async function issueInvoice(
  ledger: Ledger,
  draft: InvoiceDraft,
  group: BillGroup,
  parties: BillingParties,
  replacesId: string | null = null,
): Promise<Invoice> {
  const { store, tenant, now } = ledger.work;
  const { currency, lines } = draft;
  const number = await store.nextInSeries('INV');
  const total = readMoney(draft.totalAmount, currency);
  const usage = totalOf(
    lines.filter(({ kind }) => kind === 'USAGE' || kind === 'DRAWDOWN'),
    'totalAmount',
    currency,
  );
  const invoice: Invoice = {
    ...draft,
    tenantId: tenant.id,
    id: newId(),
    number,
    status: statusOf(total, total),
    accountId: group.accountId,
    billGroupId: group.id,
    lines: lines.map((line) => ({ ...line, id: newId() })),
    replacesId,
    replacedById: null,
    createdAt: now,
    uncoveredUsage: formatMoney(usage > 0n ? usage : 0n, currency),
    pendingCollectionId: null,
    parties,
    searchText: fold([number, parties.buyer.name, draft.purchaseOrder].join('\n')),
  };
  ledger.changeInvoice(invoice);
  ledger.record('INVOICE_CREATED', {
    subject: invoiceSubject(invoice),
    details: pick(invoice, [
      'accountId',
      'currency',
      'invoiceDate',
      'dueDate',
      'totalPrice',
      'taxAmount',
      'totalAmount',
    ]),
    data: { purchaseOrder: invoice.purchaseOrder, lines: invoice.lines },
  });
  return invoice;
}

/** Prepaid credit goes first, as it can pay for the least. Then comes the one that is `preferred`, then the oldest. */
export function applyAvailableCredit(ledger: Ledger, invoice: Invoice, preferred?: Credit | null): void {
  const rank = (credit: Credit): number => (credit.type === 'PREPAID' ? 0 : credit === preferred ? 1 : 2);
  for (const credit of ledger.availableCredits(invoice.accountId).sort((a, b) => rank(a) - rank(b))) {
    applyCredit(ledger, credit, invoice, 'Available credit goes to a new invoice.');
  }
}
