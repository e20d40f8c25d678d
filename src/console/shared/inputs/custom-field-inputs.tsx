import { Button, Divider, Group, MultiSelect, Select, SimpleGrid, TagsInput, TextInput, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { DayInput } from './day-input.js';
import { DecimalInput } from './decimal-input.js';
import { useCustomFields, type CustomValue, type CustomValues, type Field } from './use-custom-fields.js';

interface Props {
  owner: Parameters<typeof useCustomFields>[0];
  /** The record's `customFields`. */
  saved: unknown;
  /** What to send as `customFields`. Null removes a value. */
  changes: CustomValues;
  onChange: (changes: CustomValues) => void;
  /** The form's errors, of which it shows those at `customFields.NAME`. */
  errors: Record<string, ReactNode>;
}

export function CustomFieldInputs({ owner, saved, changes, onChange, errors }: Props): ReactNode {
  // A saved value decides the type of a field that is not declared.
  const { fields, mayAdd } = useCustomFields(owner, { ...changes, ...(saved as CustomValues) });
  const values = new Map(Object.entries({ ...(saved as CustomValues), ...changes }));
  if (fields.length === 0 && !mayAdd) return null;
  return (
    <>
      <Divider />
      <Title order={2}>Custom fields</Title>
      {fields.length > 0 && (
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          {fields.map((field) => (
            <FieldInput
              key={field.name}
              field={field}
              value={values.get(field.name) ?? null}
              error={errors[`customFields.${field.name}`]}
              onChange={(value) => onChange({ ...changes, [field.name]: value })}
            />
          ))}
        </SimpleGrid>
      )}
      {mayAdd && (
        <NewField
          onAdd={(name) => fields.some((field) => field.name === name) || onChange({ ...changes, [name]: null })}
        />
      )}
    </>
  );
}

interface FieldProps {
  field: Field;
  value: CustomValue;
  error: ReactNode;
  onChange: (value: CustomValue) => void;
}

function FieldInput({ field: { name, label, type, allowedValues }, value, error, onChange }: FieldProps): ReactNode {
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
      return <DecimalInput {...props} value={text} onChange={(next) => onChange(next ? exactNumber(next) : null)} />;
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

/** A number stays one for formulas and plugins, unless that would change its digits. */
function exactNumber(decimal: string): number | string {
  return String(Number(decimal)) === decimal.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')
    ? Number(decimal)
    : decimal;
}

function NewField({ onAdd }: { onAdd: (name: string) => unknown }): ReactNode {
  const [name, setName] = useState('');
  const [error, setError] = useState<string>();
  function add(): void {
    const isName = /^[A-Za-z]\w{0,63}$/.test(name.trim());
    setError(isName ? undefined : 'Use a letter, then letters, digits or underscores.');
    if (!isName) return;
    onAdd(name.trim());
    setName('');
  }
  return (
    <Group gap="xs" align="flex-start">
      <TextInput
        aria-label="Key of another field"
        placeholder="Another field, such as headCount"
        w={260}
        value={name}
        error={error}
        onChange={({ currentTarget }) => setName(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          event.preventDefault();
          add();
        }}
      />
      <Button variant="default" onClick={add}>
        Add field
      </Button>
    </Group>
  );
}
