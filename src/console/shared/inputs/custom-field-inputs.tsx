import { Button, Divider, Group, SimpleGrid, TextInput, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { CustomFieldInput } from './custom-field-input.js';
import { useCustomFields, type CustomValues } from './use-custom-fields.js';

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
  // Saved values decide the order and the types of undeclared fields, so that typing moves nothing.
  const stored = saved as CustomValues;
  const { fields, mayAdd } = useCustomFields(owner, { ...stored, ...changes, ...stored });
  const values = new Map(Object.entries({ ...stored, ...changes }));
  if (fields.length === 0 && !mayAdd) return null;
  return (
    <>
      <Divider />
      <Title order={2}>Custom fields</Title>
      {fields.length > 0 && (
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          {fields.map((field) => (
            <CustomFieldInput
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
        placeholder="New key, such as headCount"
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
