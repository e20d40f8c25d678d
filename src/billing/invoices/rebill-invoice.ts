import { ID, InputType } from 'type-graphql';
import { BillGroup } from '../../accounts/bill-groups/bill-group.js';
import { newId } from '../../db/row.js';
import { Required } from '../../graphql/fields.js';
import type { Report } from '../../graphql/report.js';
import { Decimal } from '../../graphql/scalars.js';
import { formatMoney, readMoney, taxOn, type Path } from '../../pricing/index.js';
import { givenMoney } from '../amounts.js';
import { applyCredit, reverseEntry, standingApplications } from '../credits/credit-entries.js';
import { creditablePart, noteFor } from '../credits/credit-note.js';
import { CreditEntry, type Credit } from '../credits/credit.js';
import { issueCredit } from '../credits/issue-credit.js';
import type { Ledger } from '../ledger/ledger.js';
import { checkSettleable } from '../ledger/settle.js';
import { REASON } from '../reason.js';
import { BilledCharges } from '../runs/billed-charges.js';
import { draftInvoice } from './draft-invoice.js';
import type { InvoiceLine } from './invoice-line.js';
import { invoiceSubject, type Invoice } from './invoice.js';
import { applyAvailableCredit, issueInvoice } from './issue-invoice.js';
import { partiesOfPayer } from './parties.js';

@InputType({ description: 'The right price of one line.' })
class CorrectionInput {
  @Required(() => ID, 'The ID of the line.') lineId!: string;
  @Required(() => Decimal, 'Its price, without exclusive tax. It is taxed at the rate that it had.')
  totalPrice!: string;
}

@InputType({ description: 'An invoice to credit and issue again.' })
export class RebillInput {
  @Required(() => ID, 'The ID of the wrong invoice.') invoiceId!: string;
  @Required(() => String, 'What was wrong.', REASON) reason!: string;
  @Required(
    () => [CorrectionInput],
    'The lines whose price changes. The others are billed in full again, even if an earlier credit note lowered them.',
  )
  corrections!: CorrectionInput[];
}

/** The billed charges stay as the schedule gave them, so no later run takes the correction for a difference to bill. */
export async function rebillInvoice(
  ledger: Ledger,
  input: RebillInput,
): Promise<{ credit: Credit | null; invoice: Invoice }> {
  const { work } = ledger;
  const { report, today } = work;
  const field = ['input', 'invoiceId'];
  const wrong = await ledger.invoice(input.invoiceId, field);
  checkSettleable(report, wrong, field);
  if (wrong.replacedById !== null)
    throw report.refusal('BUSINESS_LOGIC_ERROR', `${wrong.number} is replaced already. Rebill its replacement.`, field);

  const group = await work.rows.existing(BillGroup, 'id', wrong.billGroupId);
  const draft = draftInvoice(
    group,
    wrong.invoiceDate > today ? wrong.invoiceDate : today,
    correctedLines(report, wrong, input),
  );
  if (readMoney(draft.totalAmount, wrong.currency) < 0n)
    report.error('BUSINESS_LOGIC_ERROR', 'The corrected invoice would be negative.', ['input', 'corrections']);
  report.throwIfRefused();

  await ledger.readCredits([wrong.accountId]);
  const credit = await takeBack(ledger, wrong, input.reason);
  const invoice = await issueInvoice(ledger, draft, group, await partiesOfPayer(work, group), wrong.id);
  // Rows without charges, by which the replacement is found among its contracts' invoices.
  const billed = await work.store.find(BilledCharges, { documentId: wrong.id });
  await work.store.insert(
    BilledCharges,
    billed.map((row) => ({ ...row, id: newId(), documentId: invoice.id, charges: [] })),
  );
  applyAvailableCredit(ledger, invoice, credit);
  ledger.changeInvoice(wrong, { replacedById: invoice.id });
  ledger.record('INVOICE_REBILLED', {
    subject: invoiceSubject(wrong),
    details: {
      accountId: wrong.accountId,
      reason: input.reason,
      creditNumber: credit?.number ?? null,
      replacedById: invoice.id,
      replacedByNumber: invoice.number,
    },
  });
  return { credit, invoice };
}

/** Null where earlier credit notes have taken all of the invoice back. */
async function takeBack(ledger: Ledger, invoice: Invoice, reason: string): Promise<Credit | null> {
  const { id: invoiceId, accountId, currency, parties } = invoice;
  // Prepaid credit goes back as what it was. Inside the credit note, it could pay for anything.
  for (const entry of standingApplications(await ledger.work.store.find(CreditEntry, { invoiceId }))) {
    if ((await ledger.credit(entry.creditId, [])).type === 'PREPAID')
      await reverseEntry(ledger, entry, invoice, reason);
  }
  const left = await creditablePart(ledger, invoice);
  const note = { type: 'CREDIT_NOTE', origin: 'REBILL', accountId, currency, invoiceId, reason, parties } as const;
  const credit =
    left.amount > 0n ? await issueCredit(ledger, left.amount, { ...note, ...noteFor(left, left.amount) }) : null;
  // An earlier note that was taken off the invoice goes back on, or the invoice would stay open.
  for (const own of ledger.availableCredits(accountId)) {
    if (own.type === 'CREDIT_NOTE' && own.invoiceId === invoiceId) applyCredit(ledger, own, invoice, reason);
  }
  return credit;
}

function correctedLines(
  report: Report,
  { lines, number, currency }: Invoice,
  { corrections, reason }: RebillInput,
): InvoiceLine[] {
  const print = (money: bigint): string => formatMoney(money, currency);
  const corrected = new Map<InvoiceLine, InvoiceLine>();
  for (const [index, { lineId, totalPrice }] of corrections.entries()) {
    const at = (name: string): Path => ['input', 'corrections', index, name];
    const line = lines.find(({ id }) => id === lineId);
    if (!line || corrected.has(line)) {
      report.error(
        'INVALID_INPUT',
        line ? 'Correct each line once.' : `${number} has no line with this ID.`,
        at('lineId'),
      );
      continue;
    }
    const [price, before] = [
      givenMoney(report, totalPrice, currency, at('totalPrice')),
      readMoney(line.totalPrice, currency),
    ];
    if (price < 0n && before >= 0n)
      report.error('INVALID_INPUT', 'A charge cannot be negative. Issue a credit instead.', at('totalPrice'));
    const tax = taxOn(price, line.tax);
    const explanation = [...line.explanation, { description: `Corrected: ${reason}`, amount: print(price - before) }];
    corrected.set(line, {
      ...line,
      totalPrice: print(price),
      taxAmount: print(tax.amount),
      totalAmount: print(tax.total),
      explanation,
    });
  }
  return lines.map((line) => corrected.get(line) ?? line);
}
