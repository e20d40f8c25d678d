import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import { findTenant } from './caller.js';
import type { Tenant } from './tenant.js';

/** How long another server's publish can go unseen. */
const FRESH_MS = 500;

/** Tenants by slug, so that a cached storefront answer needs no statement. */
export class RecentTenants {
  private readonly bySlug = new LRUCache<string, Tenant>({ max: 10_000, ttl: FRESH_MS });
  private changes = 0;

  async find(reader: EntityManager, slug: string): Promise<Tenant | null> {
    const known = this.bySlug.get(slug);
    if (known) return known;
    const changesBefore = this.changes;
    const tenant = await findTenant(reader, slug);
    // What was read while a change committed may be older than that change.
    if (tenant && this.changes === changesBefore) this.bySlug.set(slug, tenant);
    return tenant;
  }

  forget({ slug }: Tenant): void {
    this.changes++;
    this.bySlug.delete(slug);
  }
}
