import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { KEY, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import type { Status } from '../../pricing/index.js';
import { StatusEnum } from '../enums.js';

/** Every tenant has this book. It is always active and public. */
export const DEFAULT_BOOK = 'DEFAULT';

/** How many books a chain of parents may hold. */
export const MAX_BOOK_DEPTH = 10;

@Entity('price_books')
@Index('price_books_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'The prices for a market, a channel or one customer.' })
export class PriceBook extends EditableRecord {
  @Stored('text') @Required(() => String, `Unique. The default book has \`${DEFAULT_BOOK}\`.`, KEY) code!: string;
  @Stored('text') @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it is for.', PROSE) description!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'The book to look in for a price that this one lacks.')
  parentCode!: string | null;
  @Stored('boolean')
  @Required(() => Boolean, 'Whether the storefront shows its prices. False by default.')
  public!: boolean;
  @Stored('text')
  @Required(() => StatusEnum, 'Only an active book prices quotes. `ACTIVE` by default.')
  status!: Status;
}

/** Whether the storefront may show its prices. */
export function isOpen(book: PriceBook): boolean {
  return book.public && book.status === 'ACTIVE';
}

@InputType({ description: 'A price book.' })
export class PriceBookInput extends inputOf(PriceBook, { required: ['code', 'name'] }) {}

@InputType({ description: 'Changes to a price book. A field left out stays, and null resets it.' })
export class PriceBookUpdateInput extends inputOf(PriceBook, { omit: ['code'] }) {}
