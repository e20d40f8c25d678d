import type { ReactNode } from 'react';
import { Day, Quantity } from '../../shared/format/values.js';
import {
  useCustomFields,
  type CustomValue,
  type CustomValues,
  type Field,
} from '../../shared/inputs/use-custom-fields.js';
import { Facts, Section } from '../../shared/layout/section.js';

export function CustomFacts({ values }: { values: unknown }): ReactNode {
  const given = new Map(Object.entries(values as CustomValues));
  const { fields } = useCustomFields('account', values as CustomValues);
  if (given.size === 0) return null;
  return (
    <Section title="Custom fields">
      <Facts facts={Object.fromEntries(fields.map(({ name, label, type }) => [label, show(type, given.get(name))]))} />
    </Section>
  );
}

function show(type: Field['type'], value: CustomValue | undefined): ReactNode {
  if (value === undefined || value === null) return null;
  if (Array.isArray(value)) return value.join(', ');
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (type === 'DATE') return <Day value={String(value)} />;
  return type === 'NUMBER' ? <Quantity value={String(value)} /> : value;
}
