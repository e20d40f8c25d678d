import { MultiSelect, Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import {
  CatalogFeatureChoicesDocument,
  CatalogPriceBookChoicesDocument,
  CatalogPriceTagChoicesDocument,
  CatalogProductChoicesDocument,
  CatalogUnitChoicesDocument,
} from './choices.generated.js';
import { LongTextField, type FieldProps } from './fields.js';
import { useField } from './form-context.js';

const SOURCES = {
  unit: CatalogUnitChoicesDocument,
  book: CatalogPriceBookChoicesDocument,
  tag: CatalogPriceTagChoicesDocument,
  feature: CatalogFeatureChoicesDocument,
  product: CatalogProductChoicesDocument,
};
interface Source {
  of: keyof typeof SOURCES;
}
type Searching = Pick<SelectProps, 'searchable' | 'onInput' | 'onDropdownClose' | 'nothingFoundMessage'> & {
  data: { value: string; label: string }[];
  filter: () => { value: string; label: string }[];
};

/** Searches on the server. What is chosen and was in no answer goes by its code. */
function useChoices(of: Source['of'], chosen: string[]): Searching {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const { data, error, fetching } = useData({ query: SOURCES[of], variables: { search: search || undefined } });
  const found = (data?.found.nodes ?? []).map(({ value, label }) => ({
    value,
    label: of === 'product' ? `${label} (${value})` : label,
  }));
  // A select overwrites what is being typed if the label of its choice changes, so labels outlast the search.
  const [labels, setLabels] = useState(new Map<string, string>());
  const unseen = found.filter(({ value }) => !labels.has(value) && !(typed && chosen.includes(value)));
  if (unseen.length > 0) setLabels(new Map([...labels, ...unseen.map(({ value, label }) => [value, label] as const)]));
  const codes = new Set([...found.map(({ value }) => value), ...chosen]);
  return {
    searchable: true,
    data: [...codes].map((value) => ({ value, label: labels.get(value) ?? value })),
    filter: () => found,
    onInput: (event) => setTyped(event.currentTarget.value),
    onDropdownClose: () => setTyped(''),
    nothingFoundMessage: error ?? (fetching ? 'Searching…' : 'Nothing matches'),
  };
}

/** Its value is the code, SKU or name by which items refer to each other. */
export function CodeSelect({ of, ...props }: Source & SelectProps): ReactNode {
  return (
    <Select
      clearable={!props.required}
      allowDeselect={false}
      {...useChoices(of, props.value ? [props.value] : [])}
      {...props}
    />
  );
}

export function CodeField({ name, ...props }: Source & FieldProps): ReactNode {
  const { value, ...field } = useField<string | null>(name);
  return <CodeSelect value={value === '' ? null : value} {...field} {...props} />;
}

export function CodesField({ name, of, ...props }: Source & FieldProps): ReactNode {
  const { value, ...field } = useField<string[] | null>(name);
  return <MultiSelect {...useChoices(of, value ?? [])} value={value ?? []} {...field} {...props} />;
}

/** Products that are listed, or meet a condition. */
export function SelectionFields({ name }: { name: string }): ReactNode {
  const { error, 'data-path': path } = useField(name);
  const { value, onChange, error: ownError } = useField<string[] | null>(`${name}.skus`);
  return (
    <>
      <MultiSelect
        label="These products"
        {...useChoices('product', value ?? [])}
        value={value ?? []}
        onChange={onChange}
        error={ownError ?? error}
        data-path={path}
      />
      <LongTextField
        code
        name={`${name}.where`}
        label="And any that meet this condition"
        description="Such as like(product.sku, 'DB-%')."
      />
    </>
  );
}
