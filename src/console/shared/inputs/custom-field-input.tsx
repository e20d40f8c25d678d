import { MultiSelect, Select, TagsInput, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DayInput } from './day-input.js';
import { DecimalInput } from './decimal-input.js';
import type { CustomValue, Field } from './use-custom-fields.js';

interface FieldProps {
  field: Field;
  value: CustomValue;
  error: ReactNode;
  onChange: (value: CustomValue) => void;
}

export function CustomFieldInput({
  field: { name, label, type, allowedValues },
  value,
  error,
  onChange,
}: FieldProps): ReactNode {
  const props = { label, error, 'data-path': `customFields.${name}` };
  const text = value === null ? null : String(value);
  const hasChoices = allowedValues.length > 0;
  switch (type) {
    case 'BOOLEAN':
      return (
        <Select
          {...props}
          clearable
          data={[
            { value: 'true', label: 'Yes' },
            { value: 'false', label: 'No' },
          ]}
          value={text}
          onChange={(next) => onChange(next && next === 'true')}
        />
      );
    case 'DATE':
      return <DayInput {...props} clearable value={text} onChange={onChange} />;
    case 'NUMBER':
      return <NumberField {...props} initial={text} onChange={onChange} />;
    case 'TEXT_LIST': {
      const list = {
        ...props,
        value: Array.isArray(value) ? value : [],
        onChange: (next: string[]) => onChange(next.length > 0 ? next : null),
      };
      return hasChoices ? <MultiSelect {...list} data={allowedValues} /> : <TagsInput {...list} />;
    }
    case 'TEXT':
      return hasChoices ? (
        <Select {...props} clearable data={allowedValues} value={text} onChange={onChange} />
      ) : (
        <TextInput
          {...props}
          value={text ?? ''}
          onChange={({ currentTarget }) => onChange(currentTarget.value || null)}
        />
      );
  }
}

/** Keeps its own digits, since a number drops the zero of 1.0 on the way to 1.05. */
function NumberField({
  initial,
  onChange,
  ...props
}: Pick<FieldProps, 'error' | 'onChange'> & { label: string; initial: string | null }): ReactNode {
  const [decimal, setDecimal] = useState(initial);
  return (
    <DecimalInput
      {...props}
      value={decimal}
      onChange={(next) => {
        setDecimal(next);
        onChange(next ? exactNumber(next) : null);
      }}
    />
  );
}

/** A number stays one for formulas and plugins, unless that would change its digits. */
function exactNumber(decimal: string): number | string {
  return String(Number(decimal)) === decimal.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')
    ? Number(decimal)
    : decimal;
}
