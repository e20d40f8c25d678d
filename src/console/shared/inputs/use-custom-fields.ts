import { useData } from '../api/use-data.js';
import { wordsOf } from '../format/words.js';
import { useViewer } from '../viewer.js';
import { DeclaredFieldsDocument, type CustomFieldType } from './custom-fields.generated.js';

export type CustomValue = string | number | boolean | string[] | null;
export type CustomValues = Partial<Record<string, CustomValue>>;

export interface Field {
  name: string;
  label: string;
  type: CustomFieldType;
  allowedValues: string[];
}

function typeOf(value: CustomValue | undefined): CustomFieldType {
  if (Array.isArray(value)) return 'TEXT_LIST';
  if (typeof value === 'boolean') return 'BOOLEAN';
  return typeof value === 'number' ? 'NUMBER' : 'TEXT';
}

/** The fields that are declared for a kind of record, then the others that `values` has. */
export function useCustomFields(
  owner: 'account' | 'product' | 'quote',
  values: CustomValues,
): { fields: Field[]; mayAdd: boolean } {
  const mayList = useViewer().can('catalog:read');
  const prefix = `${owner}.`;
  const { data } = useData({ query: DeclaredFieldsDocument, variables: { search: prefix, mayList } });
  const declared = (data?.customFields?.nodes ?? [])
    .filter(({ code }) => code.startsWith(prefix))
    .map(({ code, label, ...field }) => {
      const name = code.slice(prefix.length);
      return { ...field, name, label: label ?? wordsOf(name) };
    });
  const others = Object.keys(values)
    .filter((name) => !declared.some((field) => field.name === name))
    .map((name) => ({ name, label: wordsOf(name), type: typeOf(values[name]), allowedValues: [] }));
  return { fields: [...declared, ...others], mayAdd: mayList && data?.viewer.tenant.requireDeclaredFields === false };
}
