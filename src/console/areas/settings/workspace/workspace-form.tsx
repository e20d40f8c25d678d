import { Checkbox, Select, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { refreshViewer } from '../../../shared/api/http.js';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { useViewer } from '../../../shared/viewer.js';
import { SettingForm } from '../parts/setting-form.js';
import { TopicHeader } from '../parts/topic-header.js';
import { HOME, TOPICS } from '../parts/topics.js';
import {
  SettingsTenantDocument,
  SettingsTenantUpdateDocument,
  type SettingsTenantDetailsFragment,
} from './workspace.generated.js';

export function Workspace(): ReactNode {
  const query = useData({ query: SettingsTenantDocument, variables: {} });
  return (
    <>
      <TopicHeader topic={TOPICS.workspace} />
      <QueryBoundary query={query} pick={(data) => data.viewer.tenant}>
        {(tenant) => <WorkspaceForm tenant={tenant} />}
      </QueryBoundary>
    </>
  );
}

function WorkspaceForm({ tenant }: { tenant: SettingsTenantDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const { can } = useViewer();
  const [{ version, slug, ...initialValues }] = useState(tenant);
  const form = useForm({ initialValues });
  const update = useAction(SettingsTenantUpdateDocument, { form, success: 'Workspace saved' });
  const timeZones = [...new Set(['UTC', tenant.timeZone, ...Intl.supportedValuesOf('timeZone')])];

  async function save(input: typeof form.values): Promise<void> {
    if (!(await update.run({ input, expectedVersion: version }))) return;
    refreshViewer();
    await navigate(HOME.to);
  }

  return (
    <SettingForm
      onSubmit={form.onSubmit(save)}
      action={update}
      submitLabel="Save changes"
      back={HOME.to}
      readOnly={!can('settings:write')}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput label="Name" withAsterisk {...form.getInputProps('name')} />
        <TextInput
          label="Identifier"
          description="For signing in and the storefront's URL. It never changes."
          variant="filled"
          readOnly
          value={slug}
        />
        <TextInput
          label="Currency"
          description="For prices and quotes that give none."
          {...form.getInputProps('currency')}
        />
        <Select
          label="Time zone"
          description="It decides which day it is."
          searchable
          allowDeselect={false}
          data={timeZones}
          nothingFoundMessage="Nothing matches"
          {...form.getInputProps('timeZone')}
        />
      </SimpleGrid>
      <Checkbox
        label="Bill automatically"
        description="Each day, whatever is due is invoiced."
        {...form.getInputProps('scheduledBilling', { type: 'checkbox' })}
      />
      <Checkbox
        label="Require an opportunity"
        description="A quote cannot be saved without the ID of its opportunity."
        {...form.getInputProps('requireOpportunityId', { type: 'checkbox' })}
      />
      <Checkbox
        label="Require declared custom fields"
        description="A custom field must be declared before it is given a value."
        {...form.getInputProps('requireDeclaredFields', { type: 'checkbox' })}
      />
    </SettingForm>
  );
}
