import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { TenantRow } from '../../db/row.js';
import type { Status } from '../../pricing/index.js';
import type { OfferingItem, OfferingType } from '../offerings/offering.js';
import type { Rate } from '../offerings/rate.js';
import type { TagInputs } from '../sources/pricing-inputs.js';
import type { RateInputs } from '../sources/rate-inputs.js';

export type CopiedRate = RateInputs &
  Pick<Rate, 'name' | 'channel' | 'billingPeriod' | 'percent' | 'effectiveFrom' | 'effectiveThrough'>;

/** An offering as it was published, with its public rates. Its status and window follow the live one. */
@Entity('published_offerings')
@Index('published_offerings_code', ['tenantId', 'code'], { unique: true })
export class PublishedOffering extends TenantRow {
  /** The offering's own ID. */
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') code!: string;
  @Stored('text') name!: string;
  @StoredOrNull('text') description!: string | null;
  @Stored('text') type!: OfferingType;
  @Stored('text') status!: Status;
  @StoredOrNull('date') effectiveFrom!: string | null;
  @StoredOrNull('date') effectiveThrough!: string | null;
  @Stored('instant') publishedAt!: string;
  @Stored('text') sortName!: string;
  @Stored('text') searchText!: string;
  @Stored('json') items!: OfferingItem[];
  @Stored('json') rates!: CopiedRate[];
  /** The public tags that the rates' prices name. */
  @Stored('json') priceTags!: TagInputs[];
}
