import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useData } from '../api/use-data.js';
import { ProductPicker } from '../inputs/pickers.js';
import { useViewer } from '../viewer.js';
import { SellableChoicesDocument } from './sellable.generated.js';

interface Props {
  label: string;
  onPick: (sku: string) => void;
}

/** Finds a product that the viewer can sell on its own, and empties itself for the next. */
export function SellablePicker({ label, onPick }: Props): ReactNode {
  if (!useViewer().can('catalog:read')) return <PublishedPicker label={label} onPick={onPick} />;
  return (
    <ProductPicker
      label={label}
      filter={{ status: ['ACTIVE'], soldIndependently: true }}
      value={null}
      onChange={(sku) => sku && onPick(sku)}
    />
  );
}

function PublishedPicker({ label, onPick }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  const { data, error } = useData({ query: SellableChoicesDocument, variables: { search: search || undefined } });
  return (
    <Select
      label={label}
      placeholder="Type to search"
      searchable
      value={null}
      data={data?.publishedProducts.nodes.map(({ sku, name }) => ({ value: sku, label: `${name} (${sku})` }))}
      filter={({ options }) => options}
      nothingFoundMessage={error ?? 'Nothing matches'}
      onSearchChange={setTyped}
      onChange={(sku) => sku && onPick(sku)}
    />
  );
}
