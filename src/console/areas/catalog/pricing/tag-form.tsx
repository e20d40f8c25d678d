import type { ReactNode } from 'react';
import {
  CheckField,
  ChoiceField,
  CurrencyField,
  FieldGrid,
  LongTextField,
  TextField,
  WholeField,
  WindowFields,
} from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { boundColumn, decimalColumn } from '../editing/row-columns.js';
import { RowsField, type RowColumn } from '../editing/rows-field.js';
import { STATUSES, TAG_BASES, TAG_KINDS, TAG_MODES } from '../labels.js';
import { TAGS } from '../places.js';
import {
  CatalogPriceTagCreateDocument,
  CatalogPriceTagDeleteDocument,
  CatalogPriceTagDocument,
  CatalogPriceTagUpdateDocument,
  type CatalogPriceTagValuesFragment as Tag,
} from './price-tags.generated.js';

const TIER = { upTo: null, unitPrice: null, discountPercent: null, discountAmount: null, chargeModel: null };
const BLANK: Tag = {
  code: '',
  name: '',
  description: null,
  kind: 'DISCOUNT',
  mode: 'VOLUME',
  basis: 'QUANTITY',
  sequence: null,
  status: 'ACTIVE',
  public: true,
  currency: null,
  uomDimension: null,
  tierExpression: null,
  effectiveFrom: null,
  effectiveThrough: null,
  tiers: [TIER],
};
const MODE_HINTS = {
  VOLUME: 'One tier applies to the whole line.',
  TIERED: 'Each tier applies to its own share.',
  RAMP: 'Each tier is a stretch of the term.',
};
const CHARGES = { PER_UNIT: 'Each unit', FLAT: 'The whole line' };

function withoutRuledOut(tag: Tag): Tag {
  const other = tag.kind === 'PRICE' ? { discountPercent: null, discountAmount: null } : { unitPrice: null };
  return {
    ...tag,
    tierExpression: tag.basis === 'TERM' ? null : tag.tierExpression,
    tiers: tag.tiers.map((tier) => ({ ...tier, ...other })),
  };
}

function tierColumns({ kind, basis, currency }: Tag): RowColumn[] {
  return [
    boundColumn(basis === 'TERM' ? 'Up to month' : 'Up to quantity'),
    ...(kind === 'PRICE'
      ? [decimalColumn('Price', 'unitPrice', currency)]
      : [
          decimalColumn('Percent off', 'discountPercent', '%'),
          decimalColumn('Or amount off', 'discountAmount', currency),
        ]),
    {
      header: kind === 'PRICE' ? 'Price is for' : 'Amount is for',
      field: 'chargeModel',
      input: (props) => <ChoiceField labels={CHARGES} placeholder={CHARGES.PER_UNIT} {...props} />,
    },
  ];
}

export function TagForm(): ReactNode {
  return (
    <ItemEditor
      noun="tag"
      above={[TAGS]}
      blank={BLANK}
      fixed="code"
      nameOf={({ name }) => name}
      prepare={withoutRuledOut}
      read={CatalogPriceTagDocument}
      create={CatalogPriceTagCreateDocument}
      update={CatalogPriceTagUpdateDocument}
      remove={CatalogPriceTagDeleteDocument}
    >
      {(tag, isSaved) => (
        <>
          <FormSection title="Basics">
            <FieldGrid>
              <TextField name="name" label="Name" required />
              <TextField name="code" label="Code" required disabled={isSaved} description="It never changes." />
              <ChoiceField name="status" label="Status" labels={STATUSES} />
            </FieldGrid>
            <LongTextField name="description" label="Description" />
            <CheckField name="public" label="Published with the products that it is attached to" />
          </FormSection>
          <FormSection title="Tiers">
            <FieldGrid>
              <ChoiceField
                name="kind"
                label="Kind"
                labels={TAG_KINDS}
                description={tag.kind === 'PRICE' ? 'Replaces the price.' : 'Takes something off the price.'}
              />
              <ChoiceField name="mode" label="Mode" labels={TAG_MODES} description={MODE_HINTS[tag.mode]} />
              <ChoiceField name="basis" label="Goes by" labels={TAG_BASES} />
            </FieldGrid>
            <RowsField name="tiers" noun="tier" blank={TIER} columns={tierColumns(tag)} ordered />
            {tag.basis === 'QUANTITY' && (
              <TextField
                name="tierExpression"
                label="Pick the tier by"
                placeholder="The line's quantity"
                description="An expression, such as customer.head_count."
              />
            )}
          </FormSection>
          <FormSection title="Where it applies">
            <FieldGrid>
              <CurrencyField name="currency" placeholder="Any" />
              <TextField
                name="uomDimension"
                label="Units that count"
                placeholder="Anything"
                description="Such as User."
              />
              <WholeField name="sequence" label="Order" placeholder="Last" description="Lower runs first." />
              <WindowFields />
            </FieldGrid>
          </FormSection>
        </>
      )}
    </ItemEditor>
  );
}
