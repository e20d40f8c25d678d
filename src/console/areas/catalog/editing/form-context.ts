import { createContext, use, type ReactNode } from 'react';

interface Bound<Value> {
  value: Value;
  onChange: (value: Value) => void;
  error: ReactNode;
  'data-path': string;
}

export interface CatalogForm {
  errors: Record<string, ReactNode>;
  getInputProps: (path: string) => { value?: unknown; error?: ReactNode; onChange: (value: unknown) => void };
  removeListItem: (path: string, index: number) => void;
  reorderListItem: (path: string, move: { from: number; to: number }) => void;
}

export const FormContext = createContext<CatalogForm | null>(null);

export function useCatalogForm(): CatalogForm {
  const form = use(FormContext);
  if (!form) throw new Error('A field needs a form around it.');
  return form;
}

/** A form holds its item as the API has it, so whatever has no field on screen goes back as it came. */
export function useField<Value>(name: string): Bound<Value> {
  const { value, error, onChange } = useCatalogForm().getInputProps(name);
  return { value: value as Value, error, onChange, 'data-path': name };
}
