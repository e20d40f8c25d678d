import type { Flow } from '../../access/context.js';
import { AccountBalance } from '../../accounts/account-balance.js';
import { Account } from '../../accounts/account.js';
import { groupBy, indexBy, pluck } from '../../db/collections.js';
import { Counter } from '../../db/counter.js';
import { chunks } from '../../db/insert-rows.js';
import type { Store } from '../../db/store.js';
import { formatMoney, readMoney, sumMoney, type Money } from '../../pricing/index.js';
import { totalOf } from '../amounts.js';
import { Credit, CreditEntry } from '../credits/credit.js';
import { Invoice } from '../invoices/invoice.js';
import { Payment } from '../payments/payment.js';
import { statusOf } from './settle.js';

const ACCOUNTS_AT_ONCE = 100;

export interface Verdict {
  invoices: number;
  credits: number;
  /** One sentence for each stored figure that its ledger does not give. */
  differences: string[];
}

/** Works out every invoice, credit and balance of a tenant again. It holds the billing lock for a few accounts at a time. */
export async function verifyLedgers({ store, transact }: Flow): Promise<Verdict> {
  const verdict: Verdict = { invoices: 0, credits: 0, differences: [] };
  const locked = (check: (store: Store) => Promise<void>): Promise<void> =>
    transact(async (work) => {
      await work.store.lock('billing');
      await check(work.store);
    });
  for await (const batch of store.list(Account, {}).batches('id')) {
    for (const accounts of chunks(batch, ACCOUNTS_AT_ONCE))
      await locked((own) => verifyAccounts(own, accounts, verdict));
  }
  await locked((own) => verifyNumbers(own, verdict));
  return verdict;
}

async function verifyAccounts(store: Store, accounts: readonly Account[], verdict: Verdict): Promise<void> {
  const ids = pluck(accounts, 'id');
  const invoices = await store.findIn(Invoice, 'accountId', ids);
  const credits = await store.findIn(Credit, 'accountId', ids);
  const balances = await store.findIn(AccountBalance, 'accountId', ids);
  const payments = groupBy(await store.findIn(Payment, 'invoiceId', pluck(invoices, 'id')), (each) => each.invoiceId);
  const entries = await store.findIn(CreditEntry, 'creditId', pluck(credits, 'id'));
  const [applied, drawn] = [groupBy(entries, (each) => each.invoiceId), groupBy(entries, (each) => each.creditId)];
  verdict.invoices += invoices.length;
  verdict.credits += credits.length;

  function compare<Row extends { currency: string }>(
    name: string,
    row: Row,
    figures: Partial<Record<keyof Row, Money>>,
  ): void {
    for (const [field, due] of Object.entries(figures) as [keyof Row & string, Money][]) {
      const stored = String(row[field]);
      if (readMoney(stored, row.currency) !== due)
        verdict.differences.push(
          `${name}: ${field} is ${stored}, and the ledgers give ${formatMoney(due, row.currency)}.`,
        );
    }
  }

  const owed = invoices.map((invoice) => {
    const { id, number, lines, currency, status } = invoice;
    const totalAmount = totalOf(lines, 'totalAmount', currency);
    const paidAmount = totalOf(payments.get(id) ?? [], 'amount', currency);
    const creditedAmount = totalOf(applied.get(id) ?? [], 'amount', currency);
    const balance = status === 'CANCELED' ? 0n : totalAmount - paidAmount - creditedAmount;
    const [totalPrice, taxAmount] = [totalOf(lines, 'totalPrice', currency), totalOf(lines, 'taxAmount', currency)];
    compare(number, invoice, { totalPrice, taxAmount, totalAmount, paidAmount, creditedAmount, balance });
    if (status !== 'CANCELED' && status !== statusOf(balance, totalAmount))
      verdict.differences.push(
        `${number}: status is ${status}, and the ledgers give ${statusOf(balance, totalAmount)}.`,
      );
    return { ...invoice, left: balance };
  });
  const held = credits.map((credit) => {
    const { id, number, amount, currency } = credit;
    const balance = readMoney(amount, currency) - totalOf(drawn.get(id) ?? [], 'amount', currency);
    compare(number, credit, { balance });
    return { ...credit, left: balance };
  });

  const keyOf = ({ accountId, currency }: Pick<AccountBalance, 'accountId' | 'currency'>): string =>
    `${accountId} ${currency}`;
  const [owedBy, heldBy, stored] = [groupBy(owed, keyOf), groupBy(held, keyOf), groupBy(balances, keyOf)];
  for (const [key, { accountId, currency }] of indexBy([...owed, ...held, ...balances], keyOf)) {
    const row = stored.get(key)?.[0] ?? { currency, balance: '0', unusedCredit: '0' };
    compare(`Account ${accountId} in ${currency}`, row, {
      balance: sumMoney(pluck(owedBy.get(key) ?? [], 'left')),
      unusedCredit: sumMoney(pluck(heldBy.get(key) ?? [], 'left')),
    });
  }
}

/** Numbers are unique and come from the counter, so as many documents as it has counted means that none is missing. */
async function verifyNumbers(store: Store, { differences }: Verdict): Promise<void> {
  const counts = { INV: await store.list(Invoice, {}).count(), CR: await store.list(Credit, {}).count() };
  for (const [series, count] of Object.entries(counts)) {
    const issued = (await store.findOne(Counter, { series }))?.value ?? 0;
    if (issued !== count)
      differences.push(`${series}: ${issued} numbers were issued, and ${count} documents are stored.`);
  }
}
