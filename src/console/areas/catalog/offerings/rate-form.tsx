import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate, useParams, useSearchParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { useViewer } from '../../../shared/viewer.js';
import {
  CheckField,
  ChoiceField,
  CurrencyField,
  DecimalField,
  FieldGrid,
  TextField,
  WindowFields,
} from '../editing/fields.js';
import { FormPage, FormSection } from '../editing/form-page.js';
import { BILLING_PERIODS, STATUSES } from '../labels.js';
import { OFFERINGS, placeOf, ratePath } from '../places.js';
import { blankTerms, forItsMethod } from '../prices/price-terms.js';
import {
  CatalogRateEditDocument,
  CatalogRateSaveDocument,
  type CatalogRateEditQuery,
  type CatalogRateValuesFragment as Rate,
} from './offerings.generated.js';
import { RatePrices } from './rate-prices.js';

type Offering = NonNullable<CatalogRateEditQuery['offering']>;

export function RateForm(): ReactNode {
  const { id = '' } = useParams();
  const code = useSearchParams()[0].get('code');
  const query = useData({ query: CatalogRateEditDocument, variables: { id } });
  function pick({ offering }: CatalogRateEditQuery): { offering: Offering; rate?: Rate } | null {
    const rate = offering?.rates.find((each) => each.code === code);
    return offering && (rate || code === null) ? { offering, rate } : null;
  }
  return (
    <QueryBoundary query={query} pick={pick}>
      {(found) => <LoadedForm key={`${found.offering.id} ${code}`} {...found} />}
    </QueryBoundary>
  );
}

function blankRate({ items }: Offering, currency: string): Rate {
  return {
    code: '',
    name: null,
    currency,
    billingPeriod: null,
    channel: null,
    accountId: null,
    public: false,
    status: 'ACTIVE',
    percent: null,
    effectiveFrom: null,
    effectiveThrough: null,
    prices: items.map(({ sku }) => ({ sku, price: blankTerms(currency, null) })),
  };
}

function LoadedForm({ offering, rate }: { offering: Offering; rate?: Rate }): ReactNode {
  const navigate = useNavigate();
  const { can, tenant } = useViewer();
  // The version that the form was filled from, whatever is loaded later.
  const [expectedVersion] = useState(offering.version);
  const form = useForm({ initialValues: rate ?? blankRate(offering, tenant.currency) });
  const action = useAction(CatalogRateSaveDocument, { form, success: 'Rate saved' });
  const { code, currency } = form.values;

  async function save(): Promise<void> {
    // The API would take a known code for a new version of that rate.
    if (!rate && offering.rates.some((other) => other.code === code)) {
      form.setFieldError('code', 'This offering already has a rate with this code.');
      form.getInputNode('code')?.focus();
      return;
    }
    const prices = form.values.prices.map(({ sku, price }) => ({ sku, price: forItsMethod({ ...price, currency }) }));
    if (await action.run({ id: offering.id, expectedVersion, input: { ...form.values, prices } }))
      await navigate(ratePath(offering, code));
  }

  return (
    <FormPage
      title={rate ? 'Edit rate' : 'New rate'}
      breadcrumbs={[
        OFFERINGS,
        placeOf(OFFERINGS, offering),
        ...(rate ? [{ label: rate.name ?? code, to: ratePath(offering, code) }] : []),
      ]}
      form={form}
      action={action}
      submitLabel={rate ? 'Save as new version' : 'Create rate'}
      onSubmit={save}
    >
      <FormSection title="Basics">
        <FieldGrid>
          <TextField name="name" label="Name" />
          <TextField name="code" label="Code" required disabled={Boolean(rate)} description="It never changes." />
          <ChoiceField name="status" label="Status" labels={STATUSES} />
          <CurrencyField name="currency" required />
          <ChoiceField name="billingPeriod" label="Billing period" labels={BILLING_PERIODS} none="As the quote says" />
          <TextField name="channel" label="Sales channel" />
          <WindowFields />
          {can('accounts:read') && (
            <AccountPicker
              label="Only for this account"
              placeholder="Any account"
              {...form.getInputProps('accountId')}
            />
          )}
          {offering.type === 'PERCENT_OF_TOTAL' && (
            <DecimalField
              name="percent"
              label="Percentage"
              unit="%"
              description="The price below then gives only the unit."
            />
          )}
        </FieldGrid>
        <CheckField
          name="public"
          label="Public"
          description={
            form.values.accountId
              ? 'This rate is for one account, so it cannot be public.'
              : 'It is published with the offering.'
          }
        />
      </FormSection>
      <FormSection title="Prices" hint="A rate does not fall back on the price books.">
        <RatePrices items={offering.items} currency={currency} />
      </FormSection>
    </FormPage>
  );
}
