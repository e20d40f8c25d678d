import { Checkbox, Grid, Select, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { choicesOf } from '../parts/choices.js';
import { DeleteButton } from '../parts/delete-button.js';
import { RecordScreen } from '../parts/record-screen.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { PluginTrial } from './plugin-trial.js';
import { CODE_HINTS, PLUGIN_TYPES, TRIGGERS } from './plugin-words.js';
import {
  SettingsPluginCreateDocument,
  SettingsPluginDeleteDocument,
  SettingsPluginDocument,
  SettingsPluginUpdateDocument,
  type SettingsPluginDetailsFragment,
} from './plugins.generated.js';

export function PluginScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsPluginDocument} pick={(data) => data.plugin}>
      {(plugin) => <PluginForm plugin={plugin} />}
    </RecordScreen>
  );
}

function PluginForm({ plugin }: { plugin?: SettingsPluginDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const mayWrite = useViewer().can('settings:write');
  const [expectedVersion] = useState(plugin?.version);
  const form = useForm({
    initialValues: {
      name: plugin?.name ?? '',
      description: plugin?.description ?? '',
      type: plugin?.type ?? 'NEW_QUOTE',
      trigger: plugin?.trigger ?? 'BEFORE_CALCULATION',
      sequence: String(plugin?.sequence ?? 0),
      active: plugin?.active ?? true,
      code: plugin?.code ?? '',
    },
    validate: { sequence: (sequence) => (/^-?\d{1,9}$/.test(sequence.trim()) ? null : 'Enter a whole number.') },
  });
  const create = useAction(SettingsPluginCreateDocument, { form, success: 'Plugin created' });
  const update = useAction(SettingsPluginUpdateDocument, { form, success: 'Plugin saved' });
  const remove = useAction(SettingsPluginDeleteDocument, { success: 'Plugin deleted' });
  const back = TOPICS.plugins.to;
  const { type, trigger, code } = form.values;

  async function save({ description, sequence, ...others }: typeof form.values): Promise<void> {
    const input = { ...others, description: description || null, sequence: Number(sequence) };
    if (await (plugin ? update.run({ id: plugin.id, input, expectedVersion }) : create.run({ input })))
      await navigate(back);
  }

  return (
    <>
      <PageHeader
        title={plugin?.name ?? 'New plugin'}
        breadcrumbs={[HOME, TOPICS.plugins]}
        actions={
          plugin &&
          mayWrite && (
            <DeleteButton noun="plugin" record={plugin} action={remove} back={back}>
              Its code is lost. Prices that it set stay until their quote is edited.
            </DeleteButton>
          )
        }
      />
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <SettingForm
            onSubmit={form.onSubmit(save)}
            action={plugin ? update : create}
            submitLabel={plugin ? 'Save changes' : 'Create plugin'}
            back={back}
            readOnly={!mayWrite}
          >
            <SimpleGrid cols={{ base: 1, xs: 2 }}>
              <TextInput
                label="Name"
                withAsterisk
                description="Buyers see it in the price's explanation."
                {...form.getInputProps('name')}
              />
              <TextInput
                label="Order"
                inputMode="numeric"
                description="Lower runs first."
                {...form.getInputProps('sequence')}
              />
              <Select
                label="Runs on"
                data={choicesOf(PLUGIN_TYPES)}
                allowDeselect={false}
                {...form.getInputProps('type')}
              />
              <Select
                label="When"
                data={choicesOf(TRIGGERS)}
                allowDeselect={false}
                {...form.getInputProps('trigger')}
              />
            </SimpleGrid>
            <TextInput label="Description" {...form.getInputProps('description')} />
            <Textarea
              label="Code"
              withAsterisk
              description={CODE_HINTS[trigger]}
              rows={15}
              resize="vertical"
              spellCheck={false}
              autoCapitalize="off"
              classNames={{ input: 'code-input' }}
              {...form.getInputProps('code')}
            />
            <Checkbox
              label="Active"
              description="An active plugin that fails blocks all pricing of its kind, so try it first."
              {...form.getInputProps('active', { type: 'checkbox' })}
            />
          </SettingForm>
        </Grid.Col>
        {mayWrite && (
          <Grid.Col span={{ base: 12, lg: 5 }}>
            <PluginTrial key={type} type={type} trigger={trigger} code={code} />
          </Grid.Col>
        )}
      </Grid>
    </>
  );
}
