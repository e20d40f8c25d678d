import type { ReactNode } from 'react';
import { CodeField, CodesField } from '../editing/code-fields.js';
import { ChoiceField, DecimalField, FieldGrid, LongTextField, TextField, WindowFields } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { RowsField } from '../editing/rows-field.js';
import { OFFERING_TYPES, STATUSES } from '../labels.js';
import { OFFERINGS } from '../places.js';
import {
  CatalogOfferingCreateDocument,
  CatalogOfferingDocument,
  CatalogOfferingUpdateDocument,
  type CatalogOfferingValuesFragment as Offering,
} from './offerings.generated.js';

const ITEM = { sku: '', quantity: '1' };
const BLANK: Offering = {
  code: '',
  name: '',
  description: null,
  type: 'SUBSCRIPTION',
  status: 'ACTIVE',
  effectiveFrom: null,
  effectiveThrough: null,
  scopeSkus: [],
  items: [ITEM],
};
const HOLDS = {
  SUBSCRIPTION: 'At least one recurring product, and any usage and one-time products.',
  ONE_TIME: 'One-time products only.',
  MINIMUM_COMMIT: 'One minimum-commit product.',
  PERCENT_OF_TOTAL: 'One recurring product, priced as a percentage of other lines.',
};
const SCOPE_LABELS: Partial<Record<Offering['type'], string>> = {
  MINIMUM_COMMIT: 'Usage products that it covers',
  PERCENT_OF_TOTAL: 'Recurring products that count',
};

export function OfferingForm(): ReactNode {
  return (
    <ItemEditor
      noun="offering"
      above={[OFFERINGS]}
      blank={BLANK}
      fixed="code"
      nameOf={({ name }) => name}
      read={CatalogOfferingDocument}
      create={CatalogOfferingCreateDocument}
      update={CatalogOfferingUpdateDocument}
    >
      {({ type, scopeSkus }, isSaved) => (
        <>
          <FormSection title="Basics">
            <FieldGrid>
              <TextField name="name" label="Name" required />
              <TextField name="code" label="Code" required disabled={isSaved} description="It never changes." />
              <ChoiceField name="status" label="Status" labels={STATUSES} />
              <ChoiceField name="type" label="Type" labels={OFFERING_TYPES} />
              <WindowFields />
            </FieldGrid>
            <LongTextField name="description" label="Description" />
          </FormSection>
          <FormSection title="Products" hint={`${HOLDS[type]} A starting quantity of 0 makes a product optional.`}>
            <RowsField
              name="items"
              noun="product"
              blank={ITEM}
              ordered
              columns={[
                { header: 'Product', field: 'sku', input: (props) => <CodeField of="product" required {...props} /> },
                {
                  header: 'Starting quantity',
                  field: 'quantity',
                  input: (props) => <DecimalField required {...props} />,
                },
              ]}
            />
            {(type in SCOPE_LABELS || scopeSkus.length > 0) && (
              <CodesField
                of="product"
                name="scopeSkus"
                label={SCOPE_LABELS[type] ?? 'Products in its scope'}
                description="Leave it empty for all of them."
              />
            )}
          </FormSection>
        </>
      )}
    </ItemEditor>
  );
}
