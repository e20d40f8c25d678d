import type { Client } from '../support/client.js';

export const sub = (contract, index = 0) => ({ subscriptionId: contract.subscriptions[index].id });
export const seats = (contract, quantity, index = 0) => ({ updateQuantity: { ...sub(contract, index), quantity } });
export const states = ({ lines }) => lines.map(({ sku, changeState }) => `${sku} ${changeState}`);

export const AMENDMENT = `id number version status revision totalPrice endDate delta { mrr arr acv tcv }
  amendment { contractVersion effectiveDate outdated changes { id type subscriptionId values } }
  lines { id sku changeState quantity totalPrice endDate billingPeriod children { id sku changeState } }`;

export const inputOf = (contract, changes, effectiveDate = '2025-07-01') => ({
  contractId: contract.id,
  effectiveDate,
  changes,
});

/** The quote that a mutation gives. */
export async function quoteOf(client: Client, field: string, args: object, selection = AMENDMENT) {
  return (await client.mutate(field, args, `quote { ${selection} }`)).quote;
}

export const draft = (client: Client, contract, changes, date?: string) =>
  quoteOf(client, 'amendmentCreate', { input: inputOf(contract, changes, date) });

export const amend = (client: Client, contract, changes, date?: string) =>
  quoteOf(client, 'contractAmend', { input: inputOf(contract, changes, date) });

export const readContract = (client: Client, { id }, selection = 'version totalPrice') =>
  client.query('contract', { id }, selection);
