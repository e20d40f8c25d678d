import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays, formatDay } from '../../../shared/format/dates.js';
import { formatShare, formatQuantity } from '../../../shared/format/numbers.js';
import { humanize, wordsOf } from '../../../shared/format/words.js';
import type { QuoteChangeFragment } from './drawer.generated.js';

const LABELS = new Map([
  ['uom', 'Unit'],
  ['endDate', 'Last day'],
  ['startDate', 'First day'],
  ['totalAmount', 'Total with tax'],
  ['description', 'Note'],
]);
const CONSTANTS = /^(status|paymentTerms|billingPeriod|billingTiming|termUnit|includedPer|discountAmountMode|method)$/;
const NUMBERS = /(price|amount|subtotal|quantity|term)$/i;
/** These follow from the other changes. */
const DERIVED = /(^|\.)(listTotalPrice|subtotal|taxAmount|totalAmount)$/;

/** `paymentTerms` is "Payment terms". */
export function labelOf(name: string): string {
  return LABELS.get(name) ?? wordsOf(name);
}

/** A value of the audit trail, in words. Its field's name says what kind it is. */
export function valueInWords(value: unknown, name = ''): string {
  if (Array.isArray(value)) return value.map((item) => valueInWords(item, name)).join('; ') || 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'number') return value.toLocaleString();
  if (typeof value !== 'string') {
    const fields = Object.entries(value ?? {}).filter(([, each]) => each !== null);
    return fields.map(([key, each]) => `${labelOf(key).toLowerCase()} ${valueInWords(each, key)}`).join(', ') || 'none';
  }
  if (/^\d{4}-\d\d-\d\d$/.test(value) && /Date$|Until$/.test(name))
    return formatDay(name === 'endDate' ? addDays(value, -1) : value);
  if (/^-?\d+(\.\d+)?$/.test(value)) {
    if (name.endsWith('Percent')) return formatShare(value);
    if (NUMBERS.test(name)) return formatQuantity(value);
  }
  return CONSTANTS.test(name) ? humanize(value) : value;
}

function describe({ name, before, after }: QuoteChangeFragment): string {
  if (name === 'accountId') return 'The customer changed';
  const whole = after ?? before;
  if (name.startsWith('lines.') && whole instanceof Object && 'totalPrice' in whole)
    return `${name.slice('lines.'.length)} ${after ? 'added' : 'removed'}: ${valueInWords(whole)}`;
  const [, sku, field = name] = /^lines\.(.+)\.(\w+)$/.exec(name) ?? [];
  const label = sku ? `${sku} ${labelOf(field).toLowerCase()}` : labelOf(field);
  return `${label}: ${valueInWords(before, field)} → ${valueInWords(after, field)}`;
}

export function Changes({ changes, except }: { changes: QuoteChangeFragment[]; except?: string }): ReactNode {
  return changes
    .filter(({ name }) => !DERIVED.test(name) && name !== except)
    .map((change, i) => (
      <Text key={i} size="xs" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
        {describe(change)}
      </Text>
    ));
}
