import { LIMITS } from '../limits.js';
import type { OfferingRef } from '../model/request.js';
import type { Attribute, TimeUnit } from '../model/values.js';
import { NOT_NEGATIVE, POSITIVE } from '../numbers/ranges.js';
import { quoted } from '../report.js';
import type { AskedLine, AskedRampStep } from './asked.js';
import type { Budget } from './budget.js';
import type { Fields } from './fields.js';
import { readTerms } from './read-terms.js';

/** `depth` counts the bundles around the line. */
export function readLine(fields: Fields, termUnit: TimeUnit, depth: number, budget: Budget): AskedLine {
  budget.addLine(fields.path, depth);
  const terms = readTerms(fields, 'LINE', termUnit);
  return {
    inRequest: true,
    terms,
    id: fields.text('id'),
    sku: readName(fields, 'sku'),
    productName: readName(fields, 'productName'),
    priceId: readName(fields, 'priceId'),
    description: fields.text('description'),
    uom: readName(fields, 'uom'),
    quantity: fields.decimal('quantity', POSITIVE, 'PRODUCT_QUANTITY_INVALID'),
    attributes: readAttributes(fields),
    ramp: fields.list('ramp', LIMITS.segmentsPerLine - 1, readRampStep),
    includedQuantity: fields.decimal('includedQuantity', NOT_NEGATIVE, 'PRODUCT_QUANTITY_INVALID'),
    includedPer: fields.choice('includedPer', ['TERM', 'PERIOD']),
    parameters: fields.values('parameters'),
    freeTrial: fields.flag('freeTrial'),
    override: readOverride(fields),
    offering: fields.object('offering', readOffering),
    addOns: fields.list('addOns', LIMITS.lines, (addOn) => readLine(addOn, terms.termUnit, depth + 1, budget)),
  };
}

/** An empty name is no name. */
function readName(fields: Fields, name: string): string | null {
  const text = fields.text(name);
  return text === '' ? null : text;
}

function readAttributes(line: Fields): Attribute[] {
  if (!line.has('attributes')) return [];
  const seen = new Set<string>();
  return line.list('attributes', LIMITS.attributesPerLine, (fields) => {
    fields.require('name', 'value');
    const name = fields.text('name');
    const value = fields.text('value');
    if (name === null || value === null) return null;
    if (seen.has(name)) return fields.refuse('name', `Give the attribute ${quoted(name)} only once.`);
    seen.add(name);
    return { name, value };
  });
}

function readRampStep(fields: Fields): AskedRampStep | null {
  fields.require('startDate', 'quantity');
  const startDate = fields.date('startDate');
  const quantity = fields.decimal('quantity', POSITIVE, 'PRODUCT_QUANTITY_INVALID');
  return startDate === null || quantity === null ? null : { startDate, quantity, path: fields.path };
}

function readOverride(fields: Fields): AskedLine['override'] {
  const total = fields.decimal('priceOverride', NOT_NEGATIVE);
  if (total === null) return null;
  if (fields.has('discountPercent') || fields.has('discountAmount')) {
    return fields.refuse('priceOverride', 'Give a discount or a priceOverride, not both.');
  }
  return { total, subtotal: fields.decimal('overriddenSubtotal', NOT_NEGATIVE) };
}

function readOffering(fields: Fields): OfferingRef | null {
  fields.require('offeringCode', 'rateCode');
  const [offeringCode, rateCode] = [fields.text('offeringCode'), fields.text('rateCode')];
  return offeringCode === null || rateCode === null ? null : { id: fields.text('id'), offeringCode, rateCode };
}
