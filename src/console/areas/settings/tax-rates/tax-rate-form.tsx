import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { CountrySelect } from '../../../shared/inputs/country-select.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { DeleteButton } from '../parts/delete-button.js';
import { RecordScreen } from '../parts/record-screen.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import {
  SettingsTaxRateCreateDocument,
  SettingsTaxRateDeleteDocument,
  SettingsTaxRateDocument,
  SettingsTaxRateUpdateDocument,
  type SettingsTaxRateDetailsFragment,
} from './tax-rates.generated.js';

export function TaxRateScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsTaxRateDocument} pick={(data) => data.taxRate}>
      {(rate) => <TaxRateForm rate={rate} />}
    </RecordScreen>
  );
}

function TaxRateForm({ rate }: { rate?: SettingsTaxRateDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const mayWrite = useViewer().can('catalog:write');
  const [expectedVersion] = useState(rate?.version);
  const form = useForm({
    initialValues: {
      taxCode: rate?.taxCode ?? '',
      name: rate?.name ?? '',
      country: rate?.country ?? null,
      region: rate?.region ?? '',
      percent: rate?.percent ?? '',
    },
    validate: { percent: (percent) => (percent ? null : 'Enter a rate, or 0 for none.') },
  });
  const create = useAction(SettingsTaxRateCreateDocument, { form, success: 'Tax rate created' });
  const update = useAction(SettingsTaxRateUpdateDocument, { form, success: 'Tax rate saved' });
  const remove = useAction(SettingsTaxRateDeleteDocument, { success: 'Tax rate deleted' });
  const back = TOPICS.taxRates.to;
  const fixed = rate && { readOnly: true, variant: 'filled' };

  async function save({ taxCode, percent, name, ...place }: typeof form.values): Promise<void> {
    const input = { percent, name: name || null };
    const saved = await (rate
      ? update.run({ id: rate.id, input, expectedVersion })
      : create.run({ input: { ...input, taxCode, ...blanksAsNull(place) } }));
    if (saved) await navigate(back);
  }

  return (
    <>
      <PageHeader
        title={rate ? (rate.name ?? rate.taxCode) : 'New tax rate'}
        breadcrumbs={[HOME, TOPICS.taxRates]}
        description="The tax code and the place of a rate do not change once it is saved."
        actions={
          rate &&
          mayWrite && (
            <DeleteButton noun="tax rate" record={rate} action={remove} back={back}>
              Invoices that were issued keep their tax.
            </DeleteButton>
          )
        }
      />
      <SettingForm
        onSubmit={form.onSubmit(save)}
        action={rate ? update : create}
        submitLabel={rate ? 'Save changes' : 'Create tax rate'}
        back={back}
        readOnly={!mayWrite}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput
            label="Tax code"
            withAsterisk
            description="As on the products that it taxes."
            {...fixed}
            {...form.getInputProps('taxCode')}
          />
          <TextInput label="Name" {...form.getInputProps('name')} />
          <CountrySelect label="Country" placeholder="Everywhere" {...fixed} {...form.getInputProps('country')} />
          <TextInput
            label="State or province"
            description="Such as CA. Empty for the whole country."
            {...fixed}
            {...form.getInputProps('region')}
          />
          <DecimalInput label="Rate" withAsterisk unit="%" {...form.getInputProps('percent')} />
        </SimpleGrid>
      </SettingForm>
    </>
  );
}
