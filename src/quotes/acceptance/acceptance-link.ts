import { randomBytes } from 'node:crypto';
import { Entity, ForeignKey, Index } from 'typeorm';
import { hashSecret } from '../../access/api-key.js';
import type { Context } from '../../access/context.js';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { newId, TenantRow } from '../../db/row.js';
import { StoredQuote } from '../stored-quote.js';

export const TOKEN = /^[\da-f]{64}$/;

/** One link to one revision of a quote. Only the hash of its token is stored. */
@Entity('acceptance_links')
@Index('acceptance_links_token', ['tokenHash'], { unique: true })
@Index('acceptance_links_quote', ['tenantId', 'quoteId'])
@ForeignKey(() => StoredQuote, ['tenantId', 'quoteId'], ['tenantId', 'id'], {
  name: 'acceptance_links_owner',
  onDelete: 'CASCADE',
})
export class AcceptanceLink extends TenantRow {
  @Stored('text', { primary: true }) id!: string;
  @Stored('text') tokenHash!: string;
  @Stored('text') quoteId!: string;
  @Stored('integer') revision!: number;
  @StoredOrNull('instant') expiresAt!: string | null;
  @Stored('instant') createdAt!: string;
}

/** Gives the URL of a new link. */
export async function mintLink(
  { store, site, now }: Context,
  { id: quoteId, revision }: StoredQuote,
  expiresAt: string | null,
): Promise<string> {
  const token = randomBytes(32).toString('hex');
  await store.insert(AcceptanceLink, [
    { id: newId(), tokenHash: hashSecret(token), quoteId, revision, expiresAt, createdAt: now },
  ]);
  return `${site.url}/quote/${token}`;
}

export type LinkState = 'OPEN' | 'EXPIRED' | 'CLOSED';

/** Expiry is judged here, and does not wait for the job that changes the status. */
export function stateOf(link: AcceptanceLink, quote: StoredQuote, { now, today }: Context): LinkState {
  if (link.revision !== quote.revision) return 'CLOSED';
  if (quote.status === 'EXPIRED') return 'EXPIRED';
  if (quote.status !== 'SENT' || quote.outdated) return 'CLOSED';
  return quote.validUntil < today || (link.expiresAt !== null && link.expiresAt <= now) ? 'EXPIRED' : 'OPEN';
}
