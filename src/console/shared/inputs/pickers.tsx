import { Select, type SelectProps } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { useData, type Loaded } from '../api/use-data.js';
import {
  AccountChoicesDocument,
  ProductChoicesDocument,
  type ProductChoicesQueryVariables,
} from './pickers.generated.js';

type PickerProps = Omit<SelectProps, 'data' | 'filter'>;
interface Choice {
  value: string;
  label: string;
}

/** Only typing searches: the select also fills its box with the name of what is chosen. */
function useSearch(): [string | undefined, PickerProps] {
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 200);
  return [
    search || undefined,
    { onInput: (event) => setTyped(event.currentTarget.value), onDropdownClose: () => setTyped('') },
  ];
}

function Picker({
  query,
  found,
  chosen,
  ...props
}: PickerProps & { query: Loaded<unknown>; found: Choice[]; chosen?: Choice | null }): ReactNode {
  const isMissing = chosen && !found.some(({ value }) => value === chosen.value);
  return (
    <Select
      searchable
      clearable
      placeholder="Type to search"
      data={isMissing ? [...found, chosen] : found}
      filter={() => found}
      nothingFoundMessage={query.error ?? (query.fetching ? 'Searching…' : 'Nothing matches')}
      {...props}
    />
  );
}

/** Its value is an account's ID. */
export function AccountPicker(props: PickerProps): ReactNode {
  const [search, searching] = useSearch();
  const query = useData({
    query: AccountChoicesDocument,
    variables: { search, id: props.value ?? '', chosen: Boolean(props.value) },
  });
  const choice = ({ id, name }: { id: string; name: string }): Choice => ({ value: id, label: name });
  const { accounts, account } = query.data ?? {};
  return (
    <Picker
      query={query}
      found={accounts?.nodes.map(choice) ?? []}
      chosen={account && choice(account)}
      {...searching}
      {...props}
    />
  );
}

/** Its value is a SKU. */
export function ProductPicker({
  filter,
  ...props
}: PickerProps & Pick<ProductChoicesQueryVariables, 'filter'>): ReactNode {
  const [search, searching] = useSearch();
  const query = useData({
    query: ProductChoicesDocument,
    variables: { search, filter, sku: props.value, chosen: Boolean(props.value) },
  });
  const choice = ({ sku, name }: { sku: string; name: string }): Choice => ({ value: sku, label: `${name} (${sku})` });
  const { products, product } = query.data ?? {};
  return (
    <Picker
      query={query}
      found={products?.nodes.map(choice) ?? []}
      chosen={product && choice(product)}
      {...searching}
      {...props}
    />
  );
}
