import type { Vocabulary } from '../expressions/check-expression.js';
import type { Path } from '../model/notices.js';
import type { ProductFilter, Relationship } from '../model/relationships.js';
import { compareDecimals } from '../numbers/exact.js';
import { NOT_NEGATIVE } from '../numbers/ranges.js';
import { checkAbsent, checkDecimal, checkPresent, checkWritten, invalid, missing, type Finding } from './findings.js';

const FIGURES = ['percent', 'minPerYear', 'maxPerYear'] as const;

/** What stops a relationship from being saved, leaving aside how it meets others. Paths are relative to it. */
export function checkRelationship(relationship: Omit<Relationship, 'id'>, fields?: Vocabulary['fields']): Finding[] {
  const { type, base, target, percent, minPerYear, maxPerYear } = relationship;
  const owner = `A ${type} relationship`;
  const filters = [...checkFilter(base, ['base'], fields), ...checkFilter(target, ['target'], fields)];
  if (type !== 'PERCENT_OF_TOTAL')
    return [...filters, ...FIGURES.flatMap((name) => checkAbsent(relationship[name], [name], owner))];

  const figures = FIGURES.flatMap((name) => checkDecimal(relationship[name], [name], NOT_NEGATIVE));
  if (figures.length === 0 && minPerYear != null && maxPerYear != null && compareDecimals(minPerYear, maxPerYear) > 0) {
    figures.push(invalid(['maxPerYear'], `maxPerYear must be at least minPerYear, ${minPerYear}.`));
  }
  return [...filters, ...checkPresent(percent, ['percent'], owner), ...figures];
}

export function checkFilter({ skus, where }: ProductFilter, path: Path, fields?: Vocabulary['fields']): Finding[] {
  if (!skus?.length && where == null)
    return [missing(path, 'Name the products by skus, by a where condition, or by both.')];
  return checkWritten(where, [...path, 'where'], { gives: 'condition', names: [], subjects: ['product'], fields });
}
