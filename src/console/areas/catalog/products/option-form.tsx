import type { ReactNode } from 'react';
import { CodeField } from '../editing/code-fields.js';
import { CheckField, ChoiceField, FieldGrid, TextField } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { placeOf, PRODUCTS } from '../places.js';
import { OfProduct } from './of-product.js';
import {
  CatalogOptionCreateDocument,
  CatalogOptionDeleteDocument,
  CatalogOptionDocument,
  CatalogOptionUpdateDocument,
  type CatalogOptionValuesFragment,
} from './options.generated.js';
import { QuantityRules } from './quantity-rules.js';

const BLANK: CatalogOptionValuesFragment = {
  sku: '',
  name: null,
  featureCode: null,
  required: false,
  bundled: false,
  recommended: false,
  defaultQuantity: '1',
  minQuantity: null,
  maxQuantity: null,
  quantityEditable: true,
  linkToBundleQuantity: false,
  priceTagCodes: [],
};

export function OptionForm(): ReactNode {
  return (
    <OfProduct>
      {(bundle) => (
        <ItemEditor
          noun="option"
          above={[PRODUCTS, placeOf(PRODUCTS, bundle)]}
          owner={bundle.sku}
          blank={BLANK}
          fixed="sku"
          nameOf={({ name, sku }) => `Option ${name ?? sku}`}
          read={CatalogOptionDocument}
          create={CatalogOptionCreateDocument}
          update={CatalogOptionUpdateDocument}
          remove={CatalogOptionDeleteDocument}
        >
          {(_, isSaved) => (
            <>
              <FormSection title="Place in the bundle">
                <FieldGrid>
                  <CodeField of="product" name="sku" label="Product" required disabled={isSaved} />
                  <TextField name="name" label="Shown as" placeholder="The product's name" />
                  <ChoiceField
                    name="featureCode"
                    label="Feature"
                    none="None"
                    description="One of the bundle's own."
                    labels={Object.fromEntries(bundle.features.map(({ feature }) => [feature.code, feature.name]))}
                  />
                </FieldGrid>
                <FieldGrid>
                  <CheckField name="required" label="Required" description="Always added, at its price." />
                  <CheckField name="bundled" label="Included" description="Always added, at no cost." />
                  <CheckField name="recommended" label="Recommended" description="Suggested to buyers." />
                </FieldGrid>
              </FormSection>
              <FormSection title="Quantity and tags">
                <QuantityRules />
              </FormSection>
            </>
          )}
        </ItemEditor>
      )}
    </OfProduct>
  );
}
