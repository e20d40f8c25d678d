import { ownDiscount } from '../discounts/apply-discounts.js';
import { netTotal, type Discount } from '../discounts/discount.js';
import type { Relationship } from '../model/relationships.js';
import { sumMoney, type Money } from '../money/money.js';
import type { Report } from '../report.js';
import { flatten, type SubtotalledLine } from '../subtotal-line.js';
import { companyFault } from './company-fault.js';
import { note } from './note.js';
import { checkShare, priceShare } from './price-share.js';
import { matchesFilter } from './product-filter.js';

interface Targets {
  lines: SubtotalledLine[];
  total: Money;
}

/** Prices the percent-of-total lines, now that their targets have their discounts, and notes every broken relationship. */
export function applyRelationships(
  roots: readonly SubtotalledLine[],
  discounts: Map<SubtotalledLine, Discount>,
  currency: string,
  report: Report,
): void {
  const inQuote = targetFinder(flatten(roots), discounts);
  for (const root of roots) {
    const tree = flatten([root]);
    const inBundle = targetFinder(tree, discounts);
    for (const line of tree) {
      const { share, relationships } = line.resolved;
      for (const relationship of relationships) {
        if (relationship.type === 'PERCENT_OF_TOTAL' && relationship !== share) continue;
        const targets = (relationship.scope === 'QUOTE' ? inQuote : inBundle)(relationship);
        if (relationship !== share) {
          checkCompany(line, relationship, targets.lines, report);
          continue;
        }
        priceShare(line, share, targets.total, currency, report);
        const discount = ownDiscount(line, currency, report);
        if (discount) discounts.set(line, discount);
        checkShare(line, share, netTotal(line, discounts), currency, report);
      }
    }
  }
}

/** Finds each relationship's targets among some lines once, however many base lines ask. */
function targetFinder(
  lines: SubtotalledLine[],
  discounts: Map<SubtotalledLine, Discount>,
): (relationship: Relationship) => Targets {
  const found = new Map<string, Targets>();
  return ({ type, target }) => {
    const isShare = type === 'PERCENT_OF_TOTAL';
    const key = JSON.stringify([isShare, target]);
    let targets = found.get(key);
    if (targets === undefined) {
      // A share never counts toward another, so no order of pricing matters.
      const matching = lines.filter(
        ({ resolved }) => !(isShare && resolved.share) && matchesFilter(target, resolved.product),
      );
      targets = { lines: matching, total: sumMoney(matching.map((line) => netTotal(line, discounts))) };
      found.set(key, targets);
    }
    return targets;
  };
}

function checkCompany(
  line: SubtotalledLine,
  relationship: Relationship,
  targets: SubtotalledLine[],
  report: Report,
): void {
  const other = targets.find((each) => each !== line);
  const fault = companyFault(relationship, line.resolved.product.sku, other?.resolved.product.sku);
  if (fault) report.messages.push(note(line, relationship, fault.code, fault.message));
}
