import { LIMITS } from '../limits.js';
import type { Tier } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import { NOT_NEGATIVE, type Range } from '../numbers/ranges.js';
import { checkDecimal, invalid, storedDecimal, type Finding } from './findings.js';

/** Checks that the bounds make a staircase, and each tier by the rule of its owner. */
export function checkTiers<T extends Tier>(
  tiers: readonly T[],
  field: string,
  checkTier: (tier: T, path: Path) => Finding[],
  bounds: Range = NOT_NEGATIVE,
): Finding[] {
  if (tiers.length > LIMITS.tiers) {
    return [{ code: 'LIMIT_EXCEEDED', message: `Use at most ${LIMITS.tiers} tiers.`, field: [field] }];
  }
  return tiers.flatMap((tier, index) => [
    ...checkBound(tiers, index, [field, index, 'upTo'], bounds),
    ...checkTier(tier, [field, index]),
  ]);
}

function checkBound(tiers: readonly Tier[], index: number, field: Path, range: Range): Finding[] {
  const upTo = tiers[index]?.upTo;
  if (upTo == null) {
    return index === tiers.length - 1 ? [] : [invalid(field, 'Only the last tier may be open. Give this one an upTo.')];
  }
  const findings = checkDecimal(upTo, field, range);
  if (findings.length > 0) return findings;

  const below = tiers[index - 1]?.upTo;
  const falls = storedDecimal(below)?.gte(upTo) ?? false;
  return falls ? [invalid(field, `Tiers must rise. Make upTo more than ${below}, the bound before it.`)] : [];
}
