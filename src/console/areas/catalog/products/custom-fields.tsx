import { useState, type ReactNode } from 'react';
import { CustomFieldInputs } from '../../../shared/inputs/custom-field-inputs.js';
import type { CustomValues } from '../../../shared/inputs/use-custom-fields.js';
import { useCatalogForm, useField } from '../editing/form-context.js';

export function CustomFields(): ReactNode {
  const { errors } = useCatalogForm();
  const { value, onChange } = useField<CustomValues>('customFields');
  const [saved] = useState(value);
  return <CustomFieldInputs owner="product" saved={saved} changes={value} onChange={onChange} errors={errors} />;
}
