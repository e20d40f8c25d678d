import type { ReactNode } from 'react';
import { SelectionFields } from '../editing/code-fields.js';
import {
  CheckField,
  ChoiceField,
  DecimalField,
  FieldGrid,
  TextField,
  TextListField,
  WholeField,
  YesNoField,
} from '../editing/fields.js';
import { useCatalogForm } from '../editing/form-context.js';
import { FormSection } from '../editing/form-page.js';
import { CardsField, RowsField } from '../editing/rows-field.js';
import { QuantityRules } from './quantity-rules.js';

const LAYOUTS = {
  BASIC: 'One list of options',
  ADVANCED: 'Options grouped by feature',
  DYNAMIC_OPTIONS: 'A search among products',
};
const AGGREGATIONS = { SUM: 'Sum of quantities', COUNT: 'Number of events', MAX: 'Greatest quantity' };
const PARAMETER_TYPES = { NUMBER: 'Number', STRING: 'Text', BOOLEAN: 'Yes or no' };
const DEFAULT_FIELDS = { NUMBER: DecimalField, STRING: TextField, BOOLEAN: YesNoField };

export function BundleSection(): ReactNode {
  return (
    <FormSection
      title="Bundle"
      hint="Add single options on the product's page. A dynamic option admits any product that matches."
    >
      <FieldGrid>
        <ChoiceField name="bundleTemplate" label="Configurator layout" labels={LAYOUTS} none="Not set" />
      </FieldGrid>
      <CheckField name="showIncludedOptions" label="The storefront lists the options that come with it" />
      <CardsField name="dynamicOptions" noun="dynamic option" blank={{ name: '', filter: { skus: null, where: null } }}>
        {(at) => (
          <>
            <FieldGrid columns={2}>
              <TextField name={`${at}name`} label="Name" required />
              <WholeField name={`${at}maxProducts`} label="Most products" placeholder="No limit" />
            </FieldGrid>
            <SelectionFields name={`${at}filter`} />
            <QuantityRules at={at} />
          </>
        )}
      </CardsField>
    </FormSection>
  );
}

export function MeterSection(): ReactNode {
  return (
    <FormSection title="Meters" hint="How usage events are measured. Without a meter, their quantities add up.">
      <RowsField
        name="meters"
        noun="meter"
        blank={{ name: '', aggregation: 'SUM', where: null }}
        columns={[
          { header: 'Name', field: 'name', input: (props) => <TextField required {...props} /> },
          {
            header: 'Measures',
            field: 'aggregation',
            input: (props) => <ChoiceField labels={AGGREGATIONS} placeholder={AGGREGATIONS.SUM} {...props} />,
          },
          {
            header: 'Only events where',
            field: 'where',
            input: (props) => <TextField placeholder="Any event" {...props} />,
          },
        ]}
      />
    </FormSection>
  );
}

export function ParameterSection(): ReactNode {
  const form = useCatalogForm();
  function forgetValues(at: string): void {
    for (const field of ['defaultValue', 'allowedValues']) form.getInputProps(at + field).onChange(null);
  }
  return (
    <FormSection title="Parameters" hint="What a quote line can say about the product, for a formula price to read.">
      <CardsField<{ name: string; type: keyof typeof PARAMETER_TYPES }>
        name="parameters"
        noun="parameter"
        blank={{ name: '', type: 'NUMBER' }}
      >
        {(at, { type }) => {
          const DefaultField = DEFAULT_FIELDS[type];
          return (
            <>
              <FieldGrid>
                <TextField name={`${at}name`} label="Name in formulas" required />
                <TextField name={`${at}label`} label="Label" />
                <ChoiceField
                  name={`${at}type`}
                  label="Holds"
                  labels={PARAMETER_TYPES}
                  onChosen={() => forgetValues(at)}
                />
                <DefaultField name={`${at}defaultValue`} label="Default value" />
                {type !== 'BOOLEAN' && <TextListField name={`${at}allowedValues`} label="Allowed values" />}
                <TextField name={`${at}unit`} label="Counted in" />
              </FieldGrid>
              <TextField name={`${at}description`} label="What it means" />
            </>
          );
        }}
      </CardsField>
    </FormSection>
  );
}
