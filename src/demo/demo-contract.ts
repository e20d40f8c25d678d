import { issueByHand } from '../billing/credits/credit-actions.js';
import { Invoice } from '../billing/invoices/invoice.js';
import { Ledger } from '../billing/ledger/ledger.js';
import { payableAmount, recordPayment } from '../billing/payments/record-payment.js';
import { billGroups } from '../billing/runs/bill-groups.js';
import { recordUsage } from '../billing/usage/record-usage.js';
import { amendNow } from '../contracts/amendments/process-amendment.js';
import { Contract, ContractVersion } from '../contracts/contract.js';
import type { IsoDate } from '../pricing/index.js';
import { addDeal, WON } from './demo-quotes.js';
import { daysAfter, type Timeline } from './timeline.js';

const MONTHS_OLD = 5;

/** A customer of five months: ramped seats, an amendment, usage past its allowance, and the billing of it all. */
export async function addCustomer(time: Timeline): Promise<void> {
  const start = time.month(-MONTHS_OLD);
  const quoteId = await addDeal(time, daysAfter(start, -7), {
    company: 'Harborline Logistics Ltd',
    country: 'GB',
    name: 'Team with API access',
    startDate: start,
    billingPeriod: 'MONTHLY',
    paymentTerms: 'NET_30',
    lines: [
      {
        sku: 'TEAM',
        quantity: '25',
        ramp: [
          { startDate: time.month(-2), quantity: '40' },
          { startDate: time.month(3), quantity: '60' },
        ],
      },
      { sku: 'STORAGE', quantity: '500' },
      { sku: 'API-CALLS', includedQuantity: '2000000' },
    ],
    steps: WON,
  });
  const { rows } = time.on(start);
  const contract = await rows.existing(Contract, 'quoteId', quoteId);
  const { subscriptions } = await rows.existing(ContractVersion, 'contractId', contract.id);
  const idOf = (sku: string): string => subscriptions.find((each) => each.sku === sku)?.id ?? '';

  for (let month = -MONTHS_OLD; month <= 0; month++) {
    const day = time.month(month);
    if (month === -3) {
      const changes = [{ updateQuantity: { subscriptionId: idOf('STORAGE'), quantity: '1500' } }];
      await amendNow(time.on(day), { contractId: contract.id, name: 'More storage', effectiveDate: day, changes });
    }
    const { invoiceIds } = await Ledger.update(time.on(day), (ledger) =>
      billGroups(ledger, [contract.billGroupId], { targetDate: day, upTo: day }),
    );
    for (const id of month < 0 ? invoiceIds : []) await settle(time, daysAfter(day, 20), id, month === -1);
    await addUsage(time, idOf('API-CALLS'), month);
  }
  const prepayment = { type: 'PREPAID', amount: '500', reason: 'Paid ahead for API calls' } as const;
  await Ledger.update(time.on(time.daysAgo(0)), (ledger) =>
    issueByHand(ledger, { ...prepayment, accountId: contract.accountId }),
  );
}

/** Pays an invoice in full, or credits and pays a part of it. */
async function settle(time: Timeline, day: IsoDate, invoiceId: string, inPart: boolean): Promise<void> {
  if (inPart) {
    const { accountId } = await time.on(day).rows.existing(Invoice, 'id', invoiceId);
    const credit = { type: 'SERVICE', amount: '120', reason: 'An outage of four hours' } as const;
    await Ledger.update(time.on(day), (ledger) => issueByHand(ledger, { ...credit, accountId, invoiceId }));
  }
  await Ledger.update(time.on(day), async (ledger) => {
    const invoice = await ledger.invoice(invoiceId, []);
    const amount = payableAmount(ledger.work.report, invoice, inPart ? '800' : invoice.balance, []);
    recordPayment(ledger, invoice, amount, { paidOn: day, method: 'Bank transfer', reference: invoice.number });
  });
}

/** An event on every third day, growing by the month. The allowance runs out in the fourth month. */
async function addUsage(time: Timeline, subscriptionId: string, month: number): Promise<void> {
  const days = Array.from({ length: 10 }, (_, i) => daysAfter(time.month(month), 3 * i));
  const events = days
    .filter((day) => day < time.daysAgo(1))
    .map((day, i) => ({
      id: `calls-${day}`,
      subscriptionId,
      quantity: String(40_000 + 12_000 * (month + MONTHS_OLD) + 3000 * (i % 4)),
      occurredAt: `${day}T12:00:00.000Z`,
    }));
  const last = events.at(-1);
  if (last) await recordUsage(time.on(last.occurredAt.slice(0, 10)), events);
}
