import type { ReactNode } from 'react';
import { CodeField, CodesField } from '../editing/code-fields.js';
import {
  CheckField,
  ChoiceField,
  DecimalField,
  FieldGrid,
  LongTextField,
  TextField,
  WholeField,
  WindowFields,
} from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import {
  BILLING_PERIODS,
  BILLING_TIMINGS,
  CATEGORIES,
  PRICE_MODELS,
  RECORD_TYPES,
  STATUSES,
  TAX_MODES,
} from '../labels.js';
import { PRODUCTS } from '../places.js';
import { CustomFields } from './custom-fields.js';
import { BundleSection, MeterSection, ParameterSection } from './product-sections.js';
import {
  CatalogProductCreateDocument,
  CatalogProductDocument,
  CatalogProductUpdateDocument,
  type CatalogProductValuesFragment,
} from './products.generated.js';

const BLANK: CatalogProductValuesFragment = {
  sku: '',
  name: '',
  description: null,
  longDescription: null,
  imageUrl: null,
  status: 'ACTIVE',
  recordType: 'PRODUCT',
  priceModel: 'RECURRING',
  category: null,
  referenceSku: null,
  effectiveFrom: null,
  effectiveThrough: null,
  soldIndependently: true,
  discountable: true,
  defaultUom: null,
  defaultQuantity: null,
  defaultTerm: null,
  defaultRenewalTerm: null,
  billingPeriod: 'MONTHLY',
  billingTiming: 'IN_ADVANCE',
  autoRenew: false,
  evergreen: false,
  freeTrialLength: null,
  freeTrialUnit: null,
  priceTagCodes: [],
  featureCodes: [],
  taxCode: null,
  taxCategory: null,
  taxMode: 'EXCLUSIVE',
  bundleTemplate: null,
  showIncludedOptions: true,
  customFields: {},
  meters: [],
  parameters: [],
  dynamicOptions: [],
};

export function ProductForm(): ReactNode {
  return (
    <ItemEditor
      noun="product"
      above={[PRODUCTS]}
      blank={BLANK}
      fixed="sku"
      nameOf={({ name }) => name}
      read={CatalogProductDocument}
      create={CatalogProductCreateDocument}
      update={CatalogProductUpdateDocument}
    >
      {({ recordType, priceModel, meters, dynamicOptions }, isSaved) => (
        <>
          <FormSection title="Basics">
            <FieldGrid>
              <TextField name="name" label="Name" required />
              <TextField name="sku" label="SKU" required disabled={isSaved} description="It never changes." />
              <ChoiceField name="status" label="Status" labels={STATUSES} />
              <ChoiceField name="recordType" label="Type" labels={RECORD_TYPES} />
              <ChoiceField name="priceModel" label="Charged" labels={PRICE_MODELS} />
              <ChoiceField name="category" label="Category" labels={CATEGORIES} none="None" />
            </FieldGrid>
            <LongTextField name="description" label="Description" />
          </FormSection>
          {(recordType === 'BUNDLE' || dynamicOptions.length > 0) && <BundleSection />}
          <FormSection title="Selling">
            <FieldGrid>
              <CodeField of="unit" name="defaultUom" label="Default unit" />
              <DecimalField name="defaultQuantity" label="Default quantity" placeholder="1" />
              <CodesField of="tag" name="priceTagCodes" label="Tags" />
              <WindowFields />
              <CodeField of="product" name="referenceSku" label="Variant of" />
            </FieldGrid>
            <FieldGrid>
              <CheckField name="soldIndependently" label="Sold outside bundles" />
              <CheckField name="discountable" label="Reps may discount it" />
            </FieldGrid>
          </FormSection>
          <FormSection title="Term, billing and tax">
            <FieldGrid>
              <ChoiceField name="billingPeriod" label="Billing period" labels={BILLING_PERIODS} />
              <DecimalField name="defaultTerm" label="Default term" description="In the period of its unit." />
              <DecimalField name="defaultRenewalTerm" label="Renewal term" />
              <ChoiceField name="billingTiming" label="Billing timing" labels={BILLING_TIMINGS} />
              <WholeField name="freeTrialLength" label="Free trial length" />
              <ChoiceField
                name="freeTrialUnit"
                label="Free trial counted in"
                labels={{ DAY: 'Days', MONTH: 'Months', YEAR: 'Years' }}
                none="No trial"
              />
              <ChoiceField name="taxMode" label="Tax" labels={TAX_MODES} />
              <TextField name="taxCode" label="Tax code" description="Picks its tax rate." />
              <TextField name="taxCategory" label="VAT category" description="For outside systems." />
              <CheckField name="autoRenew" label="Renews automatically" />
              <CheckField name="evergreen" label="Runs without an end" />
            </FieldGrid>
          </FormSection>
          {(priceModel === 'USAGE' || meters.length > 0) && <MeterSection />}
          <FormSection title="Storefront">
            <FieldGrid columns={2}>
              <TextField name="imageUrl" label="Image URL" />
              <CodesField of="feature" name="featureCodes" label="Features" />
            </FieldGrid>
            <LongTextField
              code
              name="longDescription"
              label="Detail page"
              description="HTML. Scripts and styles are removed on saving."
            />
            <CustomFields />
          </FormSection>
          <ParameterSection />
        </>
      )}
    </ItemEditor>
  );
}
