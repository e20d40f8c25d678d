import { Entity, ForeignKey, Index } from 'typeorm';
import { Account } from '../accounts/account.js';
import type { QuoteCatalog } from '../catalog/sources/gather-catalog.js';
import { Stored, StoredOrNull } from '../db/columns.js';
import { TenantRow } from '../db/row.js';
import { SearchIndex } from '../db/search-index.js';
import { EditableRecord } from '../graphql/record.js';
import type { AmendedQuote, ContractState, LineRequest, PricedLine, PricedQuote } from '../pricing/index.js';
import type { AmendmentTerms } from './amendment.js';
import type { QuoteHeader } from './pricing/draft.js';
import type { QuoteStatus } from './quote-status.js';
import type { Progress } from './workflow/progress.js';
import type { QuoteAction } from './workflow/transitions.js';

export type QuoteSummary = Omit<PricedQuote, 'lines'> &
  Partial<Pick<AmendedQuote, 'before' | 'delta'>> & { priceBookCode: string };

/** What lists show of a quote. The columns beside `header` and `summary` repeat parts of them, to filter and sort by. */
@Entity('quotes')
@SearchIndex('quotes')
@Index('quotes_number', ['tenantId', 'number'], { unique: true })
@Index('quotes_created', ['tenantId', 'createdAt', 'id'])
@Index('quotes_updated', ['tenantId', 'updatedAt', 'id'])
@Index('quotes_queue', ['tenantId', 'status', 'updatedAt', 'id'])
@Index('quotes_status', ['tenantId', 'status', 'validUntil'])
@Index('quotes_amended', ['tenantId', 'amendedContractId'])
@Index('quotes_account', ['tenantId', 'accountId', 'createdAt', 'id'])
@ForeignKey(() => Account, ['tenantId', 'accountId'], ['tenantId', 'id'], { name: 'quotes_customer' })
export class StoredQuote extends EditableRecord {
  @Stored('text') number!: string;
  @Stored('text') status!: QuoteStatus;
  @Stored('integer') revision!: number;
  /** Null after an edit. Repeating this action changes nothing. */
  @StoredOrNull('text') lastAction!: QuoteAction | null;
  @StoredOrNull('text') submittedById!: string | null;
  /** The role of the approval step that is to be decided now. */
  @StoredOrNull('text') pendingRole!: string | null;
  @StoredOrNull('text') contractId!: string | null;
  @StoredOrNull('text') amendedContractId!: string | null;
  @StoredOrNull('json') amendment!: AmendmentTerms | null;
  /** For an amendment: another has been processed since the version that it starts from. */
  @Stored('boolean') outdated!: boolean;
  @Stored('date') validUntil!: string;
  @StoredOrNull('text') partnerId!: string | null;
  @StoredOrNull('text') createdById!: string | null;
  @StoredOrNull('text') accountId!: string | null;
  @StoredOrNull('text') opportunityId!: string | null;
  @Stored('text') currency!: string;
  @Stored('date') startDate!: string;
  @Stored('decimal') totalPrice!: string;
  @Stored('decimal') acv!: string;
  @Stored('json') header!: QuoteHeader;
  @Stored('json') summary!: QuoteSummary;
  @Stored('json') progress!: Progress;
}

/** The bulk of a quote, read only when its lines are wanted. */
@Entity('quote_contents')
@ForeignKey(() => StoredQuote, ['tenantId', 'quoteId'], ['tenantId', 'id'], {
  name: 'quote_contents_quote',
  onDelete: 'CASCADE',
})
export class QuoteContent extends TenantRow {
  @Stored('text', { primary: true }) quoteId!: string;
  @Stored('json') requestedLines!: LineRequest[];
  /** The pinned inputs. */
  @Stored('packed') catalog!: QuoteCatalog;
  @Stored('packed') pricedLines!: PricedLine[];
  /** For an amendment: the contract as it would leave it. */
  @StoredOrNull('json') amended!: ContractState | null;
}

export interface OpenQuote {
  row: StoredQuote;
  content: QuoteContent;
}
