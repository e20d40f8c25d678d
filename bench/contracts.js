import { BillGroup } from '../dist/src/accounts/bill-groups/bill-group.js';
import { Account } from '../dist/src/accounts/account.js';
import { findTenant } from '../dist/src/access/caller.js';
import { Contract, ContractVersion, SubscriptionIndex } from '../dist/src/contracts/contract.js';
import { newId } from '../dist/src/db/row.js';
import { Store } from '../dist/src/db/store.js';
import { openServices } from '../dist/src/server/services.js';
import { mutation } from './server.js';

const CATALOG = {
  units: [
    { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' },
    { name: 'GB', quantityDimension: 'GB' },
  ],
  taxRates: [{ taxCode: 'VAT', name: 'VAT', percent: 20 }],
  products: [
    {
      sku: 'SEAT',
      name: 'Seat',
      priceModel: 'RECURRING',
      taxCode: 'VAT',
      prices: [{ uom: 'User/Month', listPrice: 10 }],
    },
    {
      sku: 'DATA',
      name: 'Transfer',
      priceModel: 'USAGE',
      taxCode: 'VAT',
      meters: [{ name: 'outbound', where: 'direction == "out"' }],
      prices: [{ uom: 'GB', method: 'TIERED', tiers: [{ upTo: 10, unitPrice: 2 }, { unitPrice: 1 }] }],
    },
  ],
};

/** Sells five seats and metered transfer for the year 2025. */
export async function sellOne({ send }) {
  await send(mutation('catalogImport', ['input', 'CatalogInput!', CATALOG]));
  const prospect = { name: 'Buyer', company: 'Example Ltd', email: 'buyer@example.com' };
  const lines = [
    { sku: 'SEAT', quantity: 5 },
    { sku: 'DATA', quantity: 1 },
  ];
  const input = { name: 'Deal', prospect, startDate: '2025-01-01', term: 12, lines };
  const { quote } = await send(mutation('quoteCreate', ['input', 'QuoteInput!', input], 'quote { id }'));
  for (const step of ['quoteSubmit', 'quoteSend', 'quoteAccept']) await send(mutation(step, ['id', 'ID!', quote.id]));
}

/**
 * Copies the one contract, with its account and bill group, until there are `count`: selling each would take far longer
 * than billing them. Returns the IDs of their usage subscriptions.
 */
export async function multiply(databaseUrl, count) {
  const { database } = await openServices(databaseUrl);
  try {
    const { id: tenantId } = await findTenant(database.reader, 'default');
    return await database.transaction(async (manager) => {
      const store = new Store(manager, { tenantId });
      const entities = [Account, BillGroup, Contract, ContractVersion, SubscriptionIndex];
      const original = await Promise.all(entities.map((entity) => store.find(entity, {})));
      const copies = Array.from({ length: count - 1 }, (_, i) => copyOf(original, i));
      for (const [i, entity] of entities.entries())
        await store.insert(
          entity,
          copies.flatMap((copy) => copy[i]),
        );
      return [original, ...copies].map(
        ([, , , [version]]) => version.subscriptions.find(({ sku }) => sku === 'DATA').id,
      );
    });
  } finally {
    await database.close();
  }
}

function copyOf(rows, index) {
  const [, , [contract], , subscriptions] = rows;
  const ids = [
    contract.id,
    contract.accountId,
    contract.billGroupId,
    contract.quoteId,
    ...subscriptions.map(({ id }) => id),
  ];
  const renamed = JSON.stringify(rows).replaceAll(contract.number, `${contract.number}-${index}`);
  return JSON.parse(ids.reduce((json, id) => json.replaceAll(id, newId()), renamed));
}
