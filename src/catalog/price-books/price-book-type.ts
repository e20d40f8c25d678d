import { pluck } from '../../db/collections.js';
import { Loaders } from '../../db/loaders.js';
import type { Work } from '../../access/context.js';
import type { Edit, ItemType } from '../editing/item-type.js';
import { lineageOf } from './book-chain.js';
import { DEFAULT_BOOK, isOpen, MAX_BOOK_DEPTH, PriceBook } from './price-book.js';

export const PRICE_BOOKS: ItemType<PriceBook> = {
  kind: 'PRICE_BOOK',
  entity: PriceBook,
  key: 'code',
  blank: { code: undefined, name: undefined, description: null, parentCode: null, public: false, status: 'ACTIVE' },
  searchable: (book) => [book.name, book.code],
  uses: (book) => ({ PRICE_BOOK: [book.parentCode] }),
  keptBecause: ({ code }) => (code === DEFAULT_BOOK ? 'Every tenant needs its default price book.' : undefined),
  unpublishedFields: ['name', 'description', 'parentCode'],
  isPublic: isOpen,

  async check(work, edits) {
    const written = new Loaders(work.store);
    await Promise.all(edits.map((edit) => checkBook(work, written, edit)));
  },
};

async function checkBook({ report }: Work, written: Loaders, { after: book, path }: Edit<PriceBook>): Promise<void> {
  if (book.code === DEFAULT_BOOK && !isOpen(book)) {
    report.error('BUSINESS_LOGIC_ERROR', 'The default book is always active and public.', [
      ...path,
      book.public ? 'status' : 'public',
    ]);
  }
  if (book.parentCode === null) return;

  const field = [...path, 'parentCode'];
  const lineage = await lineageOf(written, book);
  const beyond = lineage.at(-1)?.parentCode;
  if (lineage.some(({ code }) => code === beyond)) {
    const circle = [...lineage.map(({ code }) => code), beyond].join(' → ');
    report.error('INVALID_INPUT', `A book cannot fall back on itself: ${circle}.`, field);
  } else if (lineage.length === 1) {
    report.error('INVALID_INPUT', `There is no price book "${book.parentCode}".`, field);
  } else if (lineage.length + (await generationsBelow(written, book)) > MAX_BOOK_DEPTH) {
    report.error('LIMIT_EXCEEDED', `A chain of price books may hold at most ${MAX_BOOK_DEPTH}.`, field);
  }
}

async function generationsBelow(written: Loaders, book: PriceBook): Promise<number> {
  let generations = 0;
  for (let books = [book]; generations < MAX_BOOK_DEPTH; generations++) {
    books = await written.many(PriceBook, 'parentCode', pluck(books, 'code'));
    if (books.length === 0) break;
  }
  return generations;
}
