import type { Context } from '../../access/context.js';
import { allocate, formatMoney, readMoney, type Money } from '../../pricing/index.js';
import { least, totalOf } from '../amounts.js';
import type { InvoiceLine } from '../invoices/invoice-line.js';
import { oldestFirst } from '../ledger/ledger-row.js';
import type { Ledger } from '../ledger/ledger.js';
import { expireCredit } from './credit-entries.js';
import { Credit } from './credit.js';

/** The same for the line that buys a period's credit and for each correction of it. */
export function grantKeyOf({ subscriptionId, startDate }: InvoiceLine): string {
  return `${subscriptionId} ${startDate}`;
}

export function takesCreditBack({ faceValue }: InvoiceLine): boolean {
  return faceValue?.startsWith('-') ?? false;
}

/** Takes back what corrections no longer grant, as far as it is unspent. Returns the lines, refunding only that. */
export async function takeBackPrepaid(ledger: Ledger, lines: InvoiceLine[], currency: string): Promise<InvoiceLine[]> {
  const grants = await grantsFor(ledger.work, lines);
  const credits = await Promise.all(grants.map(({ id }) => ledger.credit(id, [])));
  const refunding = lines.map((line) => refundingUnspent(line, credits, currency));
  for (const line of refunding.filter(takesCreditBack)) {
    let left = -readMoney(line.faceValue ?? '0', currency);
    for (const credit of credits.filter(({ grantKey }) => grantKey === grantKeyOf(line)).toReversed()) {
      const part = least(left, readMoney(credit.balance, currency));
      expireCredit(ledger, credit, `Taken back, as ${line.name} was cancelled or reduced.`, part);
      left -= part;
    }
  }
  return refunding;
}

/** For a preview: what `takeBackPrepaid` would make of each of these lines now. */
export async function previewTakeBack(
  context: Context,
  lines: readonly InvoiceLine[],
  currency: string,
): Promise<(line: InvoiceLine) => InvoiceLine> {
  const credits = await grantsFor(context, lines);
  return (line) => refundingUnspent(line, credits, currency);
}

async function grantsFor({ store }: Context, lines: readonly InvoiceLine[]): Promise<Credit[]> {
  return oldestFirst(await store.findIn(Credit, 'grantKey', lines.filter(takesCreditBack).map(grantKeyOf)));
}

function refundingUnspent(line: InvoiceLine, credits: readonly Credit[], currency: string): InvoiceLine {
  if (!takesCreditBack(line)) return line;
  const own = credits.filter(({ grantKey }) => grantKey === grantKeyOf(line));
  const asked = -readMoney(line.faceValue ?? '0', currency);
  const unspent = least(asked, totalOf(own, 'balance', currency));
  if (unspent === asked) return line;

  const print = (money: Money): string => formatMoney(money, currency);
  const [price, tax] = [readMoney(line.totalPrice, currency), readMoney(line.taxAmount, currency)];
  const refunded = (whole: Money): Money =>
    price < 0n ? (allocate(whole, [unspent, asked - unspent])[0] ?? 0n) : whole;
  const description = `Not refunded, as ${print(asked - unspent)} of the ${print(asked)} of credit is spent or has lapsed`;
  return {
    ...line,
    totalPrice: print(refunded(price)),
    taxAmount: print(refunded(tax)),
    totalAmount: print(refunded(price) + (line.tax?.mode === 'INCLUSIVE' ? 0n : refunded(tax))),
    faceValue: unspent === 0n ? undefined : print(-unspent),
    explanation: [...line.explanation, { description, amount: print(refunded(price) - price) }],
  };
}
