import { Checkbox, ColorInput, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { DeleteButton } from '../parts/delete-button.js';
import { RecordScreen } from '../parts/record-screen.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import {
  SettingsBillingEntityCreateDocument,
  SettingsBillingEntityDeleteDocument,
  SettingsBillingEntityDocument,
  SettingsBillingEntityUpdateDocument,
  type SettingsBillingEntityDetailsFragment,
} from './billing-entities.generated.js';
import { LogoInput } from './logo-input.js';

export function EntityScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsBillingEntityDocument} pick={(data) => data.billingEntity}>
      {(entity) => <EntityForm entity={entity} />}
    </RecordScreen>
  );
}

function EntityForm({ entity }: { entity?: SettingsBillingEntityDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const mayWrite = useViewer().can('settings:write');
  const [expectedVersion] = useState(entity?.version);
  const form = useForm({
    initialValues: {
      code: entity?.code ?? '',
      legalName: entity?.legalName ?? '',
      email: entity?.email ?? '',
      taxId: entity?.taxId ?? '',
      address: entity?.address ?? '',
      bankDetails: entity?.bankDetails ?? '',
      terms: entity?.terms ?? '',
      color: entity?.color ?? '',
      logo: entity?.logo ?? '',
      default: entity?.default ?? false,
    },
  });
  const create = useAction(SettingsBillingEntityCreateDocument, { form, success: 'Billing entity created' });
  const update = useAction(SettingsBillingEntityUpdateDocument, { form, success: 'Billing entity saved' });
  const remove = useAction(SettingsBillingEntityDeleteDocument, { success: 'Billing entity deleted' });
  const back = TOPICS.entities.to;

  async function save({ code, legalName, ...others }: typeof form.values): Promise<void> {
    const input = { legalName, ...blanksAsNull(others) };
    const saved = await (entity
      ? update.run({ id: entity.id, input, expectedVersion })
      : create.run({ input: { ...input, code } }));
    if (saved) await navigate(back);
  }

  return (
    <>
      <PageHeader
        title={entity?.legalName ?? 'New billing entity'}
        breadcrumbs={[HOME, TOPICS.entities]}
        actions={
          entity &&
          mayWrite && (
            <DeleteButton noun="billing entity" record={entity} action={remove} back={back}>
              This cannot be undone.
            </DeleteButton>
          )
        }
      />
      <SettingForm
        onSubmit={form.onSubmit(save)}
        action={entity ? update : create}
        submitLabel={entity ? 'Save changes' : 'Create billing entity'}
        back={back}
        readOnly={!mayWrite}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Legal name" withAsterisk {...form.getInputProps('legalName')} />
          <TextInput
            label="Code"
            withAsterisk
            description="Quotes name it by this. It never changes."
            {...(entity && { readOnly: true, variant: 'filled' })}
            {...form.getInputProps('code')}
          />
          <TextInput
            label="Email"
            inputMode="email"
            description="Where buyers can write."
            {...form.getInputProps('email')}
          />
          <TextInput label="Tax ID" {...form.getInputProps('taxId')} />
          <Textarea label="Address" rows={4} {...form.getInputProps('address')} />
          <Textarea label="Bank details" rows={4} {...form.getInputProps('bankDetails')} />
          <LogoInput
            value={form.values.logo}
            onChange={(logo) => form.setFieldValue('logo', logo)}
            error={form.errors.logo}
            onError={(message) => form.setFieldError('logo', message)}
          />
          <ColorInput
            label="Accent colour"
            description="For its quotes and invoices."
            placeholder="#1f4fd8"
            withEyeDropper={false}
            {...form.getInputProps('color')}
          />
        </SimpleGrid>
        <Textarea
          label="Terms"
          description="What a buyer accepts with a quote."
          rows={5}
          resize="vertical"
          {...form.getInputProps('terms')}
        />
        <Checkbox
          label="Default"
          description="It sells where a quote names no entity. To change that, make another the default."
          disabled={entity?.default}
          {...form.getInputProps('default', { type: 'checkbox' })}
        />
      </SettingForm>
    </>
  );
}
