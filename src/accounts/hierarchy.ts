import type { Context, Work } from '../access/context.js';
import { Loaders } from '../db/loaders.js';
import type { Path } from '../pricing/index.js';
import { Account } from './account.js';

export const MAX_ACCOUNT_DEPTH = 10;

/** An account and its parents, nearest first. */
export async function lineageOf(rows: Loaders, account: Account | null): Promise<Account[]> {
  const lineage: Account[] = [];
  for (
    let next = account;
    next && lineage.length <= MAX_ACCOUNT_DEPTH;
    next = await rows.one(Account, 'id', next.parentId)
  ) {
    lineage.push(next);
  }
  return lineage;
}

/** The staff may put a partner's account under one that the partner cannot see. To the partner it then has no parent. */
export async function visibleParentId({ rows, caller }: Context, parentId: string | null): Promise<string | null> {
  return caller.partnerId && !(await rows.one(Account, 'id', parentId)) ? null : parentId;
}

/** Reports a parent that is unknown, is below the account, or would make the hierarchy too deep. */
export async function checkParent(work: Work, id: string, parentId: string, field: Path): Promise<void> {
  const { store, tenant, report } = work;
  const parent = await work.rows.one(Account, 'id', parentId);
  if (!parent) return report.error('INVALID_INPUT', 'There is no account with this ID.', field);

  // Staff may put accounts that a partner cannot see between its own, and a cycle through those is still a cycle.
  const rows = new Loaders(store.rescoped({ tenantId: tenant.id }));
  const above = await lineageOf(rows, parent);
  if (above.some((account) => account.id === id)) {
    return report.error('INVALID_INPUT', 'An account cannot belong to itself, or to an account below it.', field);
  }

  let depth = above.length;
  for (let level = [id]; level.length > 0 && depth <= MAX_ACCOUNT_DEPTH; depth++) {
    level = (await rows.many(Account, 'parentId', level)).map((child) => child.id);
  }
  if (depth > MAX_ACCOUNT_DEPTH)
    report.error('LIMIT_EXCEEDED', `Accounts may nest at most ${MAX_ACCOUNT_DEPTH} deep.`, field);
}
