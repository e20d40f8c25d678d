import { Checkbox, NumberInput, Select, SimpleGrid, TagsInput, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { choicesOf } from '../labels.js';
import { useField } from './form-context.js';

export interface FieldProps {
  /** The path in the form's values. */
  name: string;
  label?: string;
  'aria-label'?: string;
  description?: string;
  placeholder?: string;
  required?: boolean;
  disabled?: boolean;
}

type Nullable = string | null | undefined;

export function FieldGrid({ columns = 3, children }: { columns?: number; children: ReactNode }): ReactNode {
  return <SimpleGrid cols={{ base: 1, xs: columns }}>{children}</SimpleGrid>;
}

export function TextField({ name, ...props }: FieldProps): ReactNode {
  const { value, onChange, ...field } = useField<Nullable>(name);
  return (
    <TextInput
      autoComplete="off"
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value || null)}
      {...field}
      {...props}
    />
  );
}

export function CurrencyField({ name, label = 'Currency', ...props }: FieldProps): ReactNode {
  const { onChange, ...field } = useField<Nullable>(name);
  return (
    <Select
      searchable
      label={label}
      clearable={!props.required}
      allowDeselect={false}
      data={[...new Set([...Intl.supportedValuesOf('currency'), ...(field.value ? [field.value] : [])])]}
      onChange={(value) => onChange(value)}
      {...field}
      {...props}
    />
  );
}

export function LongTextField({ name, code, ...props }: FieldProps & { code?: boolean }): ReactNode {
  const { value, onChange, ...field } = useField<Nullable>(name);
  return (
    <Textarea
      rows={2}
      resize="vertical"
      spellCheck={!code}
      styles={code ? { input: { fontFamily: 'var(--mantine-font-family-monospace)' } } : undefined}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value || null)}
      {...field}
      {...props}
    />
  );
}

export function DecimalField({ name, ...props }: FieldProps & { unit?: string }): ReactNode {
  const { value, onChange, ...field } = useField<Nullable | number>(name);
  return <DecimalInput value={value?.toString()} onChange={(text) => onChange(text || null)} {...field} {...props} />;
}

export function WholeField({ name, ...props }: FieldProps): ReactNode {
  const { value, onChange, ...field } = useField<number | null>(name);
  return (
    <NumberInput
      hideControls
      allowDecimal={false}
      value={value ?? ''}
      onChange={(number) => onChange(number === '' || number === '-' ? null : Number(number))}
      {...field}
      {...props}
    />
  );
}

export function DayField({ name, ...props }: FieldProps): ReactNode {
  const { value, ...field } = useField<Nullable>(name);
  return <DayInput value={value ?? null} {...field} {...props} />;
}

export function WindowFields({ at = '' }: { at?: string }): ReactNode {
  return (
    <>
      <DayField name={`${at}effectiveFrom`} label="First day" />
      <DayField name={`${at}effectiveThrough`} label="Last day" />
    </>
  );
}

interface ChoiceProps extends FieldProps {
  labels: Record<string, string>;
  /** What having none means. Without it, one must be chosen. */
  none?: string;
  onChosen?: (value: string | null) => void;
}

export function ChoiceField({ name, labels, none, onChosen, ...props }: ChoiceProps): ReactNode {
  const { value, onChange, ...field } = useField<Nullable>(name);
  function choose(chosen: string | null): void {
    onChange(chosen);
    onChosen?.(chosen);
  }
  return (
    <Select
      data={choicesOf(labels)}
      placeholder={none}
      clearable={Boolean(none)}
      allowDeselect={Boolean(none)}
      value={value ?? null}
      onChange={choose}
      {...field}
      {...props}
    />
  );
}

/** `unset` is what the API takes no value for. */
export function CheckField({ name, unset = false, ...props }: FieldProps & { unset?: boolean }): ReactNode {
  const { value, onChange, ...field } = useField<boolean | null>(name);
  return (
    <Checkbox
      checked={value ?? unset}
      onChange={(event) => onChange(event.currentTarget.checked)}
      {...field}
      {...props}
    />
  );
}

export function YesNoField({ name, ...props }: FieldProps): ReactNode {
  const { value, onChange, ...field } = useField<boolean | null | undefined>(name);
  const shown = typeof value === 'boolean' ? String(value) : null;
  return (
    <Select
      clearable
      data={choicesOf({ true: 'Yes', false: 'No' })}
      value={shown}
      onChange={(chosen) => onChange(chosen === null ? null : chosen === 'true')}
      {...field}
      {...props}
    />
  );
}

export function TextListField({ name, suggestions, ...props }: FieldProps & { suggestions?: string[] }): ReactNode {
  const { value, onChange, ...field } = useField<unknown[] | null | undefined>(name);
  return (
    <TagsInput
      splitChars={[]}
      placeholder="Enter after each"
      data={suggestions}
      value={value?.map(String) ?? []}
      onChange={(list) => onChange(list.length > 0 ? list : null)}
      {...field}
      {...props}
    />
  );
}
