import { findTenant } from '../dist/src/access/caller.js';
import { newId } from '../dist/src/db/row.js';
import { searchColumns } from '../dist/src/db/search.js';
import { Store } from '../dist/src/db/store.js';
import { QuoteContent, StoredQuote } from '../dist/src/quotes/stored-quote.js';
import { openServices } from '../dist/src/server/services.js';
import { range } from './targets.js';

const BATCH_SIZE = 2000;

/** Copies the one quote, each time with its own number, name and time, until there are `count`. */
export async function multiplyQuotes(databaseUrl, count) {
  const { database } = await openServices(databaseUrl);
  try {
    const { id: tenantId } = await findTenant(database.reader, 'default');
    const reader = new Store(database.reader, { tenantId });
    const [quote, content] = [await reader.findOne(StoredQuote, {}), await reader.findOne(QuoteContent, {})];
    for (let first = 1; first < count; first += BATCH_SIZE) {
      const copies = range(Math.min(BATCH_SIZE, count - first), (i) => copyOf(quote, first + i));
      await database.transaction(async (manager) => {
        const store = new Store(manager, { tenantId });
        await store.insert(StoredQuote, copies);
        await store.insert(
          QuoteContent,
          copies.map(({ id }) => ({ ...content, quoteId: id })),
        );
      });
    }
  } finally {
    await database.close();
  }
}

function copyOf(quote, index) {
  const [name, number] = [`Deal ${index}`, `Q-2024-${String(index).padStart(5, '0')}`];
  const createdAt = new Date(Date.parse(quote.createdAt) + index).toISOString();
  const header = { ...quote.header, name };
  return { ...quote, ...searchColumns(name, number, 'Example Ltd'), id: newId(), number, createdAt, header };
}
