import { MultiSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../api/use-data.js';
import { useViewer } from '../viewer.js';
import type { TagRef } from './line.js';
import { SellableTagsDocument } from './sellable.generated.js';

interface Props {
  value: TagRef[] | null | undefined;
  onChange: (tags: TagRef[]) => void;
  error?: string;
}

/** Tags to apply beside those of the catalog. Partners cannot add any. */
export function TagPicker({ value, onChange, error }: Props): ReactNode {
  const isStaff = useViewer().can('catalog:read');
  const query = useData({ query: SellableTagsDocument, variables: {}, pause: !isStaff });
  if (!isStaff) return null;
  const tags = query.data?.priceTags.nodes ?? [];
  const keyOf = ({ id, code }: TagRef): string => tags.find((tag) => tag.id === id)?.code ?? code ?? id ?? '';
  const chosen = value ?? [];
  return (
    <MultiSelect
      label="Price tags"
      placeholder={chosen.length > 0 ? undefined : "Only the catalog's"}
      searchable
      data={tags.map(({ code, name }) => ({ value: code, label: name }))}
      value={chosen.map(keyOf)}
      error={error ?? query.error}
      onChange={(codes) => onChange(codes.map((code) => chosen.find((tag) => keyOf(tag) === code) ?? { code }))}
    />
  );
}
