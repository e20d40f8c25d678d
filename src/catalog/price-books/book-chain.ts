import type { Work } from '../../access/context.js';
import type { Loaders } from '../../db/loaders.js';
import type { Path } from '../../pricing/index.js';
import { MAX_BOOK_DEPTH, PriceBook } from './price-book.js';

/** A book and its parents, nearest first. It stops at a repeat, and one past the limit. */
export async function lineageOf(catalog: Loaders, book: PriceBook): Promise<PriceBook[]> {
  const lineage: PriceBook[] = [];
  let next: PriceBook | null = book;
  while (next && lineage.length <= MAX_BOOK_DEPTH) {
    lineage.push(next);
    const code: string | null = next.parentCode;
    next = lineage.some((seen) => seen.code === code) ? null : await catalog.one(PriceBook, 'code', code);
  }
  return lineage;
}

/** The codes of the active books to look in for a price, first choice first. */
export async function bookChain(catalog: Loaders, book: PriceBook): Promise<string[]> {
  return (await lineageOf(catalog, book)).filter(({ status }) => status === 'ACTIVE').map(({ code }) => code);
}

/** The book with this code; null, with an error, if it is unknown or not active. */
export async function activeBook({ catalog, report }: Work, code: string, field: Path): Promise<PriceBook | null> {
  const book = await catalog.one(PriceBook, 'code', code);
  if (book?.status === 'ACTIVE') return book;
  report.error(
    'INVALID_INPUT',
    book ? `The price book "${code}" is not active.` : `There is no price book "${code}".`,
    field,
  );
  return null;
}
