import type { ContractLineFragment } from './contracts.generated.js';

/** Each subscription before its options. */
export function nested(
  all: readonly ContractLineFragment[],
  parent: string | null = null,
  depth = 0,
): (ContractLineFragment & { depth: number })[] {
  return all
    .filter(({ parentId }) => parentId === parent)
    .flatMap((each) => [{ ...each, depth }, ...nested(all, each.id, depth + 1)]);
}
