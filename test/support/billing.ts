// Short ways to sell, bill and pay through the API.
import type { Client } from './client.js';

export const INVOICE = `id number status accountId billGroupId currency invoiceDate dueDate totalPrice taxAmount
  totalAmount paidAmount creditedAmount balance
  lines { id sku kind isCorrection startDate endDate quantity totalPrice taxAmount totalAmount }`;
export const CREDIT = 'id number type origin status currency amount balance';
const CONTRACT = 'id number accountId billGroupId totalPrice subscriptions { id sku }';

/** Takes a draft quote through to its contract. */
export async function close(client: Client, id: string) {
  await client.mutate('quoteSubmit', { id });
  await client.mutate('quoteSend', { id });
  return (await client.mutate('quoteAccept', { id }, `quote { contract { ${CONTRACT} } }`)).quote.contract;
}

/** A contract, by default for the year 2025 and a new account. */
export async function sell(client: Client, input: Record<string, unknown>) {
  const accountId = input.accountId ?? (await client.account({ email: 'buyer@example.com' }));
  return close(client, (await client.quote({ ...input, accountId })).id);
}

/** A run for the whole tenant, or for one account. */
export function bill(client: Client, targetDate: string, accountId?: string) {
  const selection = `invoices { ${INVOICE} } credits { ${CREDIT} } failures { accountId message }`;
  return client.mutate('billingRun', { input: { targetDate, accountId } }, selection);
}

/** Records a payment, by default of the balance that `invoice` was read with. */
export function pay(
  client: Client,
  invoice: { id: string; balance: string },
  amount: string | number = invoice.balance,
) {
  return client.mutate('paymentRecord', { input: { invoiceId: invoice.id, amount } });
}

/** An invoice as it stands now. */
export function readInvoice(client: Client, { id }: { id: string }, selection = INVOICE) {
  return client.query('invoice', { id }, selection);
}

/** A credit as it stands now. */
export function readCredit(client: Client, { id }: { id: string }, selection = CREDIT) {
  return client.query('credit', { id }, selection);
}

/** A printed amount in minor units, for exact sums. */
export function minorUnits(amount: string) {
  return BigInt(amount.replace('.', ''));
}

export function sumOf(amounts: string[]) {
  return amounts.reduce((sum, amount) => sum + minorUnits(amount), 0n);
}
