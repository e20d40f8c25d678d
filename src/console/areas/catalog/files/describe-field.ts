import { formatDay } from '../../../shared/format/dates.js';
import { formatQuantity } from '../../../shared/format/numbers.js';
import { humanize } from '../../../shared/format/words.js';
import { capitalized } from '../labels.js';

const NAMES = new Map(
  Object.entries({
    uom: 'unit',
    defaultUom: 'default unit',
    sku: 'SKU',
    priceBookCode: 'price book',
    priceTagCodes: 'tags',
    featureCodes: 'features',
    quantityDimension: 'counts',
    termDimension: 'period',
  }),
);
const CHOICE =
  /^(status|method|priceModel|recordType|category|billing(Period|Timing)|taxMode|termDimension|roundingMode|kind|mode|basis|type|scope|level|chargeModel|aggregation|bundleTemplate|freeTrialUnit)$/;
const FIGURE = /(Price|Quantity|Term|[pP]ercent|[aA]mount|PerYear|^upTo|^multiplier|^packageSize|^quantity)$/;
const DAY = /^effective(From|Through)$/;

function wordsOf(field: string): string {
  return NAMES.get(field) ?? field.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** `prices[Each USD].tiers[0].unitPrice` is "Price Each USD › Tier 1 › Unit price". */
export function describePath(path: string): string {
  return [...path.matchAll(/(\w+)(?:\[(.*?)\](?=\.|$))?/g)]
    .map(([, field = '', label]) => {
      if (label === undefined) return capitalized(wordsOf(field));
      const isNumbered = field === 'tiers' || field === 'adjustments';
      return `${capitalized(wordsOf(field.replace(/s$/, '')))} ${isNumbered ? Number(label) + 1 : label}`;
    })
    .join(' › ');
}

/** A value of the field that the path ends in, in words. Custom values are shown as they are. */
export function describeValue(path: string, value: unknown): string {
  const field = path.startsWith('customFields') ? '' : (/\w*$/.exec(path)?.[0] ?? '');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (CHOICE.test(field)) return humanize(value);
    if (DAY.test(field)) return formatDay(value);
    return FIGURE.test(field) ? formatQuantity(value) : value;
  }
  if (typeof value !== 'object' || value === null) return '';
  if (Array.isArray(value))
    return value
      .map((each: unknown) =>
        typeof each === 'object' ? `\n– ${describeValue(path, each)}` : describeValue(path, each),
      )
      .join(typeof value[0] === 'object' ? '' : ', ');
  const parts = Object.entries(value)
    .map(([name, each]) => [wordsOf(name), describeValue(`${path}.${name}`, each)] as const)
    .filter(([, text]) => text);
  const isList = (text: string): boolean => text.startsWith('\n');
  return capitalized(
    [
      parts
        .filter(([, text]) => !isList(text))
        .map(([name, text]) => `${name}: ${text}`)
        .join(', '),
      ...parts.filter(([, text]) => isList(text)).map(([name, text]) => `${capitalized(name)}:${text}`),
    ]
      .filter(Boolean)
      .join('\n'),
  );
}
