import type { Vocabulary } from '../expressions/check-expression.js';
import { SUBJECTS } from '../expressions/expression.js';
import type { Adjustment, Parameter, Price, PriceTier, PricingMethod } from '../model/catalog.js';
import type { Path } from '../model/notices.js';
import type { Attribute } from '../model/values.js';
import { isCurrency } from '../money/currency.js';
import { ANY, NOT_NEGATIVE, POSITIVE, type Range } from '../numbers/ranges.js';
import { checkTiers } from './check-tiers.js';
import { checkWindow } from './check-window.js';
import {
  checkAbsent,
  checkChoice,
  checkDecimal,
  checkPresent,
  checkWritten,
  invalid,
  missing,
  type Finding,
} from './findings.js';

type PriceDraft = Omit<Price, 'id' | 'unit'>;

/** What a formula may read beyond the line's quantity and the price's `listPrice`. */
interface FormulaSetting {
  parameters?: readonly Parameter[];
  fields?: Vocabulary['fields'];
}

const METHODS: readonly PricingMethod[] = ['UNIT', 'VOLUME', 'TIERED', 'BLOCK', 'PACKAGE', 'FORMULA'];
const DOWN_TO_FREE: Range = { holds: (percent) => percent.gte(-100), form: '-100 or more' };

/** What stops a price from being saved. Paths are relative to the price. */
export function checkPrice(price: PriceDraft, { parameters = [], fields }: FormulaSetting = {}): Finding[] {
  const method = price.method ?? 'UNIT';
  return [
    ...checkCurrency(price.currency),
    ...checkDecimal(price.listPrice, ['listPrice'], NOT_NEGATIVE),
    ...(METHODS.includes(method) ? checkMethodFields(price, method) : checkChoice(method, ['method'], METHODS)),
    ...(method === 'FORMULA'
      ? checkFormula(price, parameters, fields)
      : checkAbsent(price.formula, ['formula'], `A ${method} price`)),
    ...checkTiers(price.adjustments ?? [], 'adjustments', checkAdjustment),
    ...checkAttributes(price.attributes ?? []),
    ...checkWindow(price),
  ];
}

export function checkCurrency(currency: string): Finding[] {
  return isCurrency(currency) ? [] : [invalid(['currency'], 'currency must be an ISO 4217 code, such as USD.')];
}

function checkMethodFields(price: PriceDraft, method: PricingMethod): Finding[] {
  const owner = `A ${method} price`;
  const tiers = price.tiers?.length ? price.tiers : null;
  const packageSize =
    method === 'PACKAGE'
      ? [
          ...checkPresent(price.packageSize, ['packageSize'], owner),
          ...checkDecimal(price.packageSize, ['packageSize'], POSITIVE),
        ]
      : checkAbsent(price.packageSize, ['packageSize'], owner);

  if (method === 'UNIT' || method === 'PACKAGE' || method === 'FORMULA') {
    return [
      ...checkPresent(
        method === 'FORMULA' ? price.formula : price.listPrice,
        [method === 'FORMULA' ? 'formula' : 'listPrice'],
        owner,
      ),
      ...checkAbsent(tiers, ['tiers'], owner),
      ...packageSize,
    ];
  }
  return [
    ...checkPresent(tiers, ['tiers'], owner),
    ...checkTiers(tiers ?? [], 'tiers', (tier, path) => checkPriceTier(tier, path, method)),
    ...packageSize,
  ];
}

function checkFormula(
  { formula, listPrice }: PriceDraft,
  parameters: readonly Parameter[],
  fields: Vocabulary['fields'],
): Finding[] {
  const names = ['quantity', ...(listPrice == null ? [] : ['base_price']), ...parameters.map(({ name }) => name)];
  return checkWritten(formula, ['formula'], { gives: 'number', names, subjects: SUBJECTS, fields });
}

function checkPriceTier(tier: PriceTier, path: Path, method: PricingMethod): Finding[] {
  const owner = `A ${method} tier`;
  const findings = (['unitPrice', 'flatPrice', 'multiplier'] as const).flatMap((field) =>
    checkDecimal(tier[field], [...path, field], NOT_NEGATIVE),
  );
  if (method === 'BLOCK') {
    findings.push(...checkPresent(tier.flatPrice, [...path, 'flatPrice'], owner));
    findings.push(...checkAbsent(tier.unitPrice, [...path, 'unitPrice'], owner));
  } else if (tier.unitPrice == null && tier.flatPrice == null) {
    findings.push(missing([...path, 'unitPrice'], `${owner} needs unitPrice, flatPrice or both.`));
  }
  return findings;
}

function checkAdjustment({ percent, amount }: Adjustment, path: Path): Finding[] {
  return [
    ...checkDecimal(percent, [...path, 'percent'], DOWN_TO_FREE),
    ...checkDecimal(amount, [...path, 'amount'], ANY),
    ...(percent == null ? [] : checkAbsent(amount, [...path, 'amount'], 'An adjustment with a percent')),
  ];
}

function checkAttributes(attributes: readonly Attribute[]): Finding[] {
  const seen = new Set<string>();
  return attributes.flatMap(({ name }, index) => {
    const repeated = seen.has(name);
    seen.add(name);
    return repeated ? [invalid(['attributes', index, 'name'], `Give the attribute ${name} only once.`)] : [];
  });
}
