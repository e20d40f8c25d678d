import { Int, ObjectType } from 'type-graphql';
import { Entity, ForeignKey } from 'typeorm';
import type { Context } from '../../access/context.js';
import { visibleValues } from '../../catalog/custom-fields/custom-values.js';
import { Stored } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import { Required } from '../../graphql/fields.js';
import { DateTime, Decimal } from '../../graphql/scalars.js';
import type { PricedLine } from '../../pricing/index.js';
import type { QuoteHeader } from '../pricing/draft.js';
import { QuoteLine } from '../pricing/figures.js';
import { QuoteStatusEnum, type QuoteStatus } from '../quote-status.js';
import { QuoteContent, StoredQuote, type QuoteSummary } from '../stored-quote.js';
import type { Progress } from '../workflow/progress.js';
import { compare, type QuoteComparison, type Snapshot } from './comparison.js';

@Entity('quote_revisions')
@ForeignKey(() => StoredQuote, ['tenantId', 'quoteId'], ['tenantId', 'id'], {
  name: 'quote_revisions_owner',
  onDelete: 'CASCADE',
})
@ObjectType({ description: 'A quote as it was approved or sent, before an edit replaced it.' })
export class QuoteRevision extends TenantRow {
  @Stored('text', { primary: true }) quoteId!: string;
  @Stored('integer', { primary: true }) @Required(() => Int, 'Counted from 1.') revision!: number;
  @Stored('text') @Required(() => QuoteStatusEnum, 'How far it had come.') status!: QuoteStatus;
  @Stored('instant') @Required(() => DateTime, 'When it was replaced.') replacedAt!: string;
  @Stored('text') @Required(() => String, 'Its currency.') currency!: string;
  @Stored('decimal') @Required(() => Decimal, 'Its total price.') totalPrice!: string;
  @Stored('json') @Required(() => [QuoteLine], 'Its top-level lines.') lines!: PricedLine[];
  @Stored('json') header!: QuoteHeader;
  @Stored('json') summary!: QuoteSummary;
  @Stored('json') progress!: Progress;
}

export async function compareRevisions(
  context: Context,
  quoteId: string,
  from: number,
  to: number,
): Promise<QuoteComparison | null> {
  const { rows } = context;
  const [earlier, row, content] = await Promise.all([
    rows.all(QuoteRevision, 'quoteId', quoteId),
    rows.one(StoredQuote, 'id', quoteId),
    rows.one(QuoteContent, 'quoteId', quoteId),
  ]);
  if (!row || !content) return null;

  async function snapshot(number: number): Promise<Snapshot | undefined> {
    const found =
      number === row?.revision
        ? { ...row, lines: content?.pricedLines ?? [] }
        : earlier.find(({ revision }) => revision === number);
    return (
      found && {
        ...found,
        header: { ...found.header, customFields: await visibleValues(context, 'quote', found.header.customFields) },
      }
    );
  }
  const [older, newer] = await Promise.all([snapshot(from), snapshot(to)]);
  return older && newer ? compare(older, newer) : null;
}
