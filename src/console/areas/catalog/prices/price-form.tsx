import type { ReactNode } from 'react';
import { useViewer } from '../../../shared/viewer.js';
import { CodeField } from '../editing/code-fields.js';
import { CurrencyField, FieldGrid } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { placeOf, PRODUCTS } from '../places.js';
import { OfProduct } from '../products/of-product.js';
import { AmountFields, ConditionFields } from './price-fields.js';
import { PricePlot } from './price-plot.js';
import { blankTerms, forItsMethod } from './price-terms.js';
import {
  CatalogPriceCreateDocument,
  CatalogPriceDeleteDocument,
  CatalogPriceDocument,
  CatalogPriceUpdateDocument,
} from './prices.generated.js';

export function PriceForm(): ReactNode {
  const { tenant } = useViewer();
  return (
    <OfProduct>
      {(product) => (
        <ItemEditor
          noun="price"
          above={[PRODUCTS, placeOf(PRODUCTS, product)]}
          owner={product.sku}
          blank={{ ...blankTerms(tenant.currency, product.defaultUom), priceBookCode: 'DEFAULT' }}
          nameOf={({ uom, currency }) => `Price per ${uom} in ${currency}`}
          prepare={forItsMethod}
          read={CatalogPriceDocument}
          create={CatalogPriceCreateDocument}
          update={CatalogPriceUpdateDocument}
          remove={CatalogPriceDeleteDocument}
        >
          {(price) => (
            <>
              <FormSection title="Amount">
                <FieldGrid>
                  <CodeField of="unit" name="uom" label="Unit" required />
                  <CurrencyField name="currency" required />
                  <CodeField of="book" name="priceBookCode" label="Price book" required />
                </FieldGrid>
                <AmountFields price={price} />
                <PricePlot sku={product.sku} price={price} />
              </FormSection>
              <FormSection title="Conditions">
                <ConditionFields price={price} />
              </FormSection>
            </>
          )}
        </ItemEditor>
      )}
    </OfProduct>
  );
}
