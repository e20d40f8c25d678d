import { KEY } from '../../graphql/input-rules.js';
import type { Report } from '../../graphql/report.js';
import { checkPrice, type Path } from '../../pricing/index.js';
import type { ProductInput } from '../products/product-input.js';
import type { UnitInput } from '../units/unit.js';
import { chargesOf, mentionsIn } from './mentions.js';
import { parametersOf } from './plan-parameters.js';
import type { Plan } from './plan-shape.js';
import { strategyOf } from './strategies.js';
import { FormulaWriter } from './write-formula.js';

/** Every field that a plan decides is given, as null if need be, so that a later import also takes things away. */
export function planToProduct(plan: Plan, path: Path, report: Report): { product: ProductInput; unit: UnitInput } {
  const { currency, prices, bullets, free } = plan.metadata ?? {};
  const isFree = plan.free ?? free ?? false;
  const pricesAt = [...path, 'metadata', 'prices'];
  const errorsBefore = report.errors.length;
  if (!prices && !isFree) report.error('MISSING_PARAMETER', 'Give the plan prices, or set free to true.', pricesAt);

  const charges = prices && chargesOf(prices, pricesAt);
  const mentions = charges?.flatMap(mentionsIn) ?? [];
  const parameters = parametersOf(plan.plan_parameters ?? [], mentions, [...path, 'plan_parameters'], report);
  const { unit, ...charging } = strategyOf(prices, pricesAt, report);
  const formula = charges && new FormulaWriter(parameters, report).write(charges);
  const price = {
    uom: unit.name,
    currency: currency ?? 'USD',
    method: 'FORMULA' as const,
    ...(formula && !isFree ? { listPrice: charges[0].amount, formula } : { listPrice: '0', formula: '0' }),
  };
  const [fault] = report.errors.length === errorsBefore ? checkPrice(price, { parameters }) : [];
  if (fault) report.error('LIMIT_EXCEEDED', `These prices do not fit in one formula. ${fault.message}`, pricesAt);

  const product = {
    sku: plan.sku ?? skuOf(plan.name, path, report),
    name: plan.name.trim(),
    description: plan.description?.trim() ?? null,
    longDescription: bullets?.length ? `<ul>${bullets.map(listItem).join('')}</ul>` : null,
    ...charging,
    parameters,
    prices: [price],
  };
  return { product, unit };
}

function skuOf(name: string, path: Path, report: Report): string {
  const words = name.toUpperCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const sku = ['PLAN', ...words].join('-');
  if (words.length === 0 || sku.length > (KEY.maxLength ?? Infinity))
    report.error('MISSING_PARAMETER', 'No SKU can be made from this name. Give the plan a sku.', [...path, 'sku']);
  return sku;
}

function listItem(bullet: string): string {
  return `<li>${bullet.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</li>`;
}
