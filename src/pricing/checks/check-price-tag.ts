import type { Vocabulary } from '../expressions/check-expression.js';
import { SUBJECTS } from '../expressions/expression.js';
import type { PriceTag, PriceTagTier } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import { HUNDRED, isPositive, isWhole } from '../numbers/exact.js';
import { ANY, NOT_NEGATIVE, type Range } from '../numbers/ranges.js';
import { checkCurrency } from './check-price.js';
import { checkTiers } from './check-tiers.js';
import { checkWindow } from './check-window.js';
import {
  checkAbsent,
  checkChoice,
  checkDecimal,
  checkPresent,
  checkWritten,
  invalid,
  type Finding,
} from './findings.js';

const UP_TO_FREE: Range = { holds: (percent) => percent.lte(HUNDRED), form: '100 or less' };
const WHOLE_MONTHS: Range = {
  holds: (months) => isPositive(months) && isWhole(months),
  form: 'a positive whole number of months, since a ramp cuts the line at that date',
};

/** What stops a tag from being saved. Paths are relative to the tag. */
export function checkPriceTag(tag: Omit<PriceTag, 'id'>, fields?: Vocabulary['fields']): Finding[] {
  const isRamp = tag.mode === 'RAMP';
  const checkTier = tag.kind === 'PRICE' ? checkPriceTier : checkDiscountTier;
  return [
    ...checkChoice(tag.kind, ['kind'], ['PRICE', 'DISCOUNT']),
    ...checkChoice(tag.mode, ['mode'], ['VOLUME', 'TIERED', 'RAMP']),
    ...checkChoice(tag.basis, ['basis'], ['QUANTITY', 'TERM']),
    ...(isRamp && tag.basis === 'QUANTITY' ? [invalid(['basis'], 'A RAMP tag goes by time. Set basis to TERM.')] : []),
    ...(tag.currency == null ? [] : checkCurrency(tag.currency)),
    ...(tag.basis === 'TERM'
      ? checkAbsent(tag.tierExpression, ['tierExpression'], 'A TERM tag')
      : checkWritten(tag.tierExpression, ['tierExpression'], {
          gives: 'number',
          names: ['quantity'],
          subjects: SUBJECTS,
          fields,
        })),
    ...checkPresent(tag.tiers[0], ['tiers'], 'A tag'),
    ...checkTiers(tag.tiers, 'tiers', checkTier, isRamp ? WHOLE_MONTHS : NOT_NEGATIVE),
    ...checkWindow(tag),
  ];
}

function checkPriceTier(tier: PriceTagTier, path: Path): Finding[] {
  const owner = 'A tier of a PRICE tag';
  return [
    ...checkPresent(tier.unitPrice, [...path, 'unitPrice'], owner),
    ...checkDecimal(tier.unitPrice, [...path, 'unitPrice'], NOT_NEGATIVE),
    ...checkAbsent(tier.discountPercent, [...path, 'discountPercent'], owner),
    ...checkAbsent(tier.discountAmount, [...path, 'discountAmount'], owner),
    ...checkChargeModel(tier, path),
  ];
}

function checkDiscountTier(tier: PriceTagTier, path: Path): Finding[] {
  const amountField = [...path, 'discountAmount'];
  return [
    ...checkAbsent(tier.unitPrice, [...path, 'unitPrice'], 'A tier of a DISCOUNT tag'),
    ...checkDecimal(tier.discountPercent, [...path, 'discountPercent'], UP_TO_FREE),
    ...(tier.discountPercent == null
      ? checkDecimal(tier.discountAmount, amountField, ANY)
      : checkAbsent(tier.discountAmount, amountField, 'A tier with a discountPercent')),
    ...checkChargeModel(tier, path),
  ];
}

function checkChargeModel(tier: PriceTagTier, path: Path): Finding[] {
  return checkChoice(tier.chargeModel, [...path, 'chargeModel'], ['PER_UNIT', 'FLAT']);
}
