import type { Work } from '../../access/context.js';
import { Contract } from '../../contracts/contract.js';
import { earlier, ExpressionError, formatMoney, later, readMoney } from '../../pricing/index.js';
import { givenMoney, totalOf } from '../amounts.js';
import { OPEN, type Invoice } from '../invoices/invoice.js';
import { Ledger } from '../ledger/ledger.js';
import { begin, gatewayOf } from '../payments/collect.js';
import { recordPayment } from '../payments/record-payment.js';
import { billGroups, type Issued } from '../runs/bill-groups.js';
import type { AmendBillingInput, ExternalPaymentInput } from './billing-options.js';

export interface Billed extends Issued {
  collectionIds: string[];
}

/** Invoices one contract, and settles that or notes what to ask of the gateway. It calls nothing outside. */
export async function billAmendment(work: Work, contractId: string, options: AmendBillingInput): Promise<Billed> {
  const contract = await work.store.findOne(Contract, { id: contractId });
  if (!contract) throw new Error(`The contract ${contractId} is missing.`);
  const { issued, open } = await Ledger.update(work, async (ledger) => {
    const made = await invoice(ledger, contract, options);
    const invoices = await Promise.all(made.invoiceIds.map((id) => ledger.invoice(id, [])));
    const unpaid = invoices.filter(({ status }) => OPEN.includes(status));
    if (options.externalPayment) payInFull(ledger, unpaid, options.externalPayment, contract.currency);
    return { issued: made, open: unpaid };
  });
  // A collection refers to its invoice, which is written by now.
  return { ...issued, collectionIds: options.collect ? await beginCollections(work, open) : [] };
}

async function invoice(ledger: Ledger, contract: Contract, options: AmendBillingInput): Promise<Issued> {
  const { report, today } = ledger.work;
  const { invoiceDate, applyCredit } = options;
  const targetDate = options.targetDate ?? today;
  if (invoiceDate != null && invoiceDate < earlier(today, contract.startDate)) {
    const message = `${invoiceDate} is before the contract, which starts on ${contract.startDate}.`;
    throw report.refusal('INVALID_INPUT', message, ['billing', 'invoiceDate']);
  }
  try {
    return await billGroups(ledger, [contract.billGroupId], {
      targetDate,
      upTo: later(targetDate, invoiceDate ?? targetDate),
      only: { contractId: contract.id, invoiceDate, keepsCredit: applyCredit === false },
    });
  } catch (error) {
    throw error instanceof ExpressionError
      ? report.refusal('EXPRESSION_FAILED', 'A formula failed for one of the periods.', ['billing'])
      : error;
  }
}

function payInFull(
  ledger: Ledger,
  invoices: readonly Invoice[],
  payment: ExternalPaymentInput,
  currency: string,
): void {
  const { report, today } = ledger.work;
  const { amount, paidOn, method = null, reference = null } = payment;
  const field = ['billing', 'externalPayment', 'amount'];
  const open = totalOf(invoices, 'balance', currency);
  if (givenMoney(report, amount, currency, field) !== open) {
    const message = `The payment must equal what is open, which is ${formatMoney(open, currency)} ${currency}.`;
    throw report.refusal('BUSINESS_LOGIC_ERROR', message, field);
  }
  for (const each of invoices)
    recordPayment(ledger, each, readMoney(each.balance, currency), { paidOn: paidOn ?? today, method, reference });
}

function beginCollections(work: Work, invoices: readonly Invoice[]): Promise<string[]> {
  const gateway = gatewayOf(work);
  if (!gateway) throw new Error('The options were not checked.');
  return work.report.within(['invoiceId'], ['billing', 'collect'], (report) =>
    Ledger.update({ ...work, report }, async (ledger) => {
      const ids: string[] = [];
      for (const { id } of invoices) ids.push(await begin(ledger, gateway, { invoiceId: id }));
      return ids;
    }),
  );
}
