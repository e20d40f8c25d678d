import { ID, InputType } from 'type-graphql';
import type { Criteria, Range } from '../db/listing.js';
import {
  ANY_OF,
  BY_TIME,
  connectionType,
  DateRange,
  DateTimeRange,
  DecimalRange,
  listArgs,
} from '../graphql/connection.js';
import { Optional } from '../graphql/fields.js';
import { QuoteStatusEnum, type QuoteStatus } from './quote-status.js';
import { Quote } from './quote.js';
import type { StoredQuote } from './stored-quote.js';

@InputType({ description: 'Which quotes to list.' })
export class QuoteFilter {
  @Optional(() => [String], 'Any of these numbers.', ANY_OF) number?: string[];
  @Optional(() => [QuoteStatusEnum], 'Any of these statuses.', ANY_OF) status?: QuoteStatus[];
  @Optional(() => [String], 'Any of these currencies.', ANY_OF) currency?: string[];
  @Optional(() => ID, 'Their customer.') accountId?: string;
  @Optional(() => ID, 'The contract that they amend.') amendedContractId?: string;
  @Optional(() => ID, 'The partner that created them.') partnerId?: string;
  @Optional(() => ID, 'The user or key that created them.') createdById?: string;
  @Optional(() => String, 'Their deal in another system.') opportunityId?: string;
  @Optional(() => DecimalRange, 'Their total, in whichever currency they have.') totalPrice?: Range;
  @Optional(() => DateRange, 'Their start.') startDate?: Range;
  @Optional(() => DateRange, 'The end of their validity.') validUntil?: Range;
  @Optional(() => DateTimeRange, 'When they were created.') createdAt?: Range;
}

export const QuotePage = connectionType('Quote', Quote);
export const QuoteListArgs = listArgs<StoredQuote, QuoteFilter>('Quote', {
  filter: QuoteFilter,
  searches: "the name, number, opportunity ID or the buyer's name",
  sorts: {
    ...BY_TIME,
    NUMBER: 'number',
    NAME: 'sortName',
    START_DATE: 'startDate',
    TOTAL_PRICE: 'totalPrice',
    ACV: 'acv',
    VALID_UNTIL: 'validUntil',
  },
});

export function criteriaOf(filter?: QuoteFilter | null, search?: string | null): Criteria<StoredQuote> {
  const { totalPrice, startDate, validUntil, createdAt, ...equal } = filter ?? {};
  return { equal, within: { totalPrice, startDate, validUntil, createdAt }, search };
}
