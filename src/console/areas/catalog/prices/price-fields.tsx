import { Input, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { CodesField } from '../editing/code-fields.js';
import {
  CheckField,
  ChoiceField,
  DecimalField,
  FieldGrid,
  LongTextField,
  TextField,
  WindowFields,
} from '../editing/fields.js';
import { useCatalogForm } from '../editing/form-context.js';
import { boundColumn, decimalColumn } from '../editing/row-columns.js';
import { RowsField } from '../editing/rows-field.js';
import { METHODS } from '../labels.js';
import { BLANK_TIER, hasTiers, type PriceTerms } from './price-terms.js';

interface Props {
  /** The start of the fields' names. */
  at?: string;
  price: PriceTerms;
}

const METHOD_HINTS = {
  UNIT: 'The price times the quantity.',
  VOLUME: 'One tier prices every unit.',
  TIERED: 'Each tier prices its own units.',
  BLOCK: "One tier's flat price.",
  PACKAGE: 'A price for each started package.',
  FORMULA: 'An expression prices the line.',
};

/** The method, and the figures that it needs. */
export function AmountFields({ at = '', price }: Props): ReactNode {
  const form = useCatalogForm();
  const { method, currency } = price;

  function startTiers(chosen: string | null): void {
    if (!hasTiers(chosen) || price.tiers.length > 0) return;
    const first = { ...BLANK_TIER, [chosen === 'BLOCK' ? 'flatPrice' : 'unitPrice']: price.listPrice };
    form.getInputProps(`${at}tiers`).onChange([first]);
    form.getInputProps(`${at}listPrice`).onChange(null);
  }

  return (
    <>
      <FieldGrid>
        <ChoiceField
          name={`${at}method`}
          label="Method"
          labels={METHODS}
          description={METHOD_HINTS[method]}
          onChosen={startTiers}
        />
        {!hasTiers(method) && (
          <DecimalField
            name={`${at}listPrice`}
            label={method === 'FORMULA' ? 'Base price' : 'List price'}
            unit={currency}
            required={method !== 'FORMULA'}
          />
        )}
        {method === 'PACKAGE' && <DecimalField name={`${at}packageSize`} label="Units in a package" required />}
      </FieldGrid>
      {method === 'FORMULA' && (
        <LongTextField
          code
          name={`${at}formula`}
          label="Formula"
          required
          description="The line's price for one period. It can read quantity, base_price and the product's parameters."
        />
      )}
      {hasTiers(method) && (
        <RowsField
          name={`${at}tiers`}
          noun="tier"
          blank={BLANK_TIER}
          ordered
          columns={[
            boundColumn(),
            ...(method === 'BLOCK' ? [] : [decimalColumn('Unit price', 'unitPrice', currency)]),
            decimalColumn('Flat price', 'flatPrice', currency),
            {
              header: 'Multiplier',
              field: 'multiplier',
              input: (props) => <DecimalField placeholder="1" {...props} />,
            },
          ]}
        />
      )}
    </>
  );
}

function Titled({ title, hint, children }: { title: string; hint: string; children: ReactNode }): ReactNode {
  return (
    <Stack gap={6} role="group" aria-label={title}>
      <div>
        <Input.Label labelElement="div">{title}</Input.Label>
        <Input.Description>{hint}</Input.Description>
      </div>
      {children}
    </Stack>
  );
}

/** When the price is chosen, and what changes it then. */
export function ConditionFields({ at = '', price }: Props): ReactNode {
  return (
    <>
      <FieldGrid>
        <WindowFields at={at} />
        <CodesField of="tag" name={`${at}priceTagCodes`} label="Tags" />
      </FieldGrid>
      <Titled title="Attributes" hint="What a line must ask for to get this price, such as a sales channel.">
        <RowsField
          name={`${at}attributes`}
          noun="attribute"
          blank={{ name: '', value: '' }}
          columns={[
            { header: 'Name', field: 'name', input: (props) => <TextField required {...props} /> },
            { header: 'Value', field: 'value', input: (props) => <TextField required {...props} /> },
          ]}
        />
      </Titled>
      <Titled title="Adjustments" hint="A change to each unit's price, chosen by quantity. Negative lowers it.">
        <RowsField
          name={`${at}adjustments`}
          noun="adjustment"
          blank={{ upTo: null, percent: null, amount: null }}
          ordered
          columns={[
            boundColumn(),
            decimalColumn('Percent', 'percent', '%'),
            decimalColumn('Or amount', 'amount', price.currency),
          ]}
        />
      </Titled>
      <CheckField name={`${at}active`} label="Active" description="Only an active price can be quoted." />
    </>
  );
}
