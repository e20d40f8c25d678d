import type { ReactNode } from 'react';
import { useViewer } from '../../../shared/viewer.js';
import { SelectionFields } from '../editing/code-fields.js';
import { ChoiceField, CurrencyField, DecimalField, FieldGrid, LongTextField, TextField } from '../editing/fields.js';
import { FormSection } from '../editing/form-page.js';
import { ItemEditor } from '../editing/item-editor.js';
import { RELATIONSHIP_TYPES, SCOPES, STATUSES } from '../labels.js';
import { RELATIONSHIPS } from '../places.js';
import {
  CatalogRelationshipCreateDocument,
  CatalogRelationshipDeleteDocument,
  CatalogRelationshipDocument,
  CatalogRelationshipUpdateDocument,
  type CatalogRelationshipValuesFragment as Relationship,
} from './relationships.generated.js';

const LEVELS = { ERROR: 'An error', WARNING: 'A warning', INFO: 'A note' };
const NO_FIGURES = { percent: null, minPerYear: null, maxPerYear: null };

function blankIn(currency: string): Relationship {
  return {
    code: '',
    description: null,
    type: 'REQUIRES',
    scope: 'QUOTE',
    level: 'ERROR',
    status: 'ACTIVE',
    currency,
    base: { skus: null, where: null },
    target: { skus: null, where: null },
    ...NO_FIGURES,
  };
}

export function RelationshipForm(): ReactNode {
  const { tenant } = useViewer();
  return (
    <ItemEditor
      noun="relationship"
      above={[RELATIONSHIPS]}
      blank={blankIn(tenant.currency)}
      fixed="code"
      nameOf={({ code }) => code}
      prepare={(rule) => (rule.type === 'PERCENT_OF_TOTAL' ? rule : { ...rule, ...NO_FIGURES })}
      read={CatalogRelationshipDocument}
      create={CatalogRelationshipCreateDocument}
      update={CatalogRelationshipUpdateDocument}
      remove={CatalogRelationshipDeleteDocument}
    >
      {({ type, currency }, isSaved) => (
        <>
          <FormSection title="Basics">
            <FieldGrid columns={2}>
              <TextField name="code" label="Code" required disabled={isSaved} description="It never changes." />
              <ChoiceField name="status" label="Status" labels={STATUSES} />
            </FieldGrid>
            <LongTextField name="description" label="Description" />
          </FormSection>
          <FormSection title="Products" hint="Those that the rule prices or restricts.">
            <SelectionFields name="base" />
          </FormSection>
          <FormSection title="Rule">
            <FieldGrid>
              <ChoiceField name="type" label="Each of them" labels={RELATIONSHIP_TYPES} />
              <ChoiceField name="scope" label="Targets within" labels={SCOPES} />
              <ChoiceField name="level" label="A quote that breaks it gets" labels={LEVELS} />
            </FieldGrid>
            {type === 'PERCENT_OF_TOTAL' && (
              <FieldGrid columns={4}>
                <DecimalField name="percent" label="Percentage" unit="%" required />
                <DecimalField name="minPerYear" label="At least, a year" unit={currency} />
                <DecimalField name="maxPerYear" label="At most, a year" unit={currency} />
                <CurrencyField name="currency" required />
              </FieldGrid>
            )}
          </FormSection>
          <FormSection title="Targets" hint="Those that they depend on.">
            <SelectionFields name="target" />
          </FormSection>
        </>
      )}
    </ItemEditor>
  );
}
