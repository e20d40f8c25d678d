import { Select } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DecimalInput } from '../inputs/decimal-input.js';
import type { LineProps } from './line.js';

const KINDS = [
  { value: 'discountPercent', label: 'Percent off', field: 'Discount' },
  { value: 'discountAmount', label: 'Amount off', field: 'Discount' },
  { value: 'priceOverride', label: 'Set the total', field: 'Total price' },
] as const;
const NONE = { discountPercent: null, discountAmount: null, priceOverride: null, overriddenSubtotal: null };

/** A line has a percentage, an amount or an override, and never two of them. */
export function DiscountFields({
  line,
  onChange,
  currency,
  priced,
  errorAt,
  inRow,
}: LineProps & { inRow?: boolean }): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const kind = KINDS.find(({ value }) => line[value]) ?? KINDS.find(({ value }) => value === chosen) ?? KINDS[0];
  // An override lapses with the subtotal that it was given for, which a plugin's step hides.
  const subtotal = priced?.waterfall.some(({ stage }) => stage === 'PLUGIN') ? null : priced?.subtotal;
  const hasLapsed = line.overriddenSubtotal && subtotal && line.overriddenSubtotal !== subtotal;
  const named = (label: string): object => (inRow ? { 'aria-label': label } : { label });
  return (
    <>
      <Select
        {...named('Negotiate by')}
        allowDeselect={false}
        data={KINDS}
        value={kind.value}
        onChange={(value) => {
          setChosen(value);
          if (line[kind.value]) onChange({ ...line, ...NONE });
        }}
      />
      <DecimalInput
        {...named(kind.field)}
        unit={kind.value === 'discountPercent' ? '%' : currency}
        description={hasLapsed && 'Lapsed. Enter it again to keep it.'}
        value={line[kind.value]}
        error={errorAt?.(kind.value)}
        onChange={(value) => {
          setChosen(kind.value);
          const overriddenSubtotal = value && kind.value === 'priceOverride' ? subtotal : null;
          onChange({ ...line, ...NONE, [kind.value]: value || null, overriddenSubtotal });
        }}
      />
    </>
  );
}
