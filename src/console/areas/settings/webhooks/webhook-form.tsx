import { Checkbox, MultiSelect, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { optionsOf } from '../../../shared/format/words.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { RecordScreen } from '../parts/record-screen.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { useEventTypes } from '../parts/use-event-types.js';
import { SigningSecret } from './signing-secret.js';
import {
  SettingsWebhookCreateDocument,
  SettingsWebhookDocument,
  SettingsWebhookUpdateDocument,
  type SettingsWebhookDetailsFragment,
} from './webhooks.generated.js';

export function WebhookScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsWebhookDocument} pick={(data) => data.webhook}>
      {(webhook) => <WebhookForm webhook={webhook} />}
    </RecordScreen>
  );
}

function WebhookForm({ webhook }: { webhook?: SettingsWebhookDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const eventTypes = useEventTypes();
  const [expectedVersion] = useState(webhook?.version);
  const [created, setCreated] = useState<{ to: string; secret: string }>();
  const form = useForm({
    initialValues: {
      url: webhook?.url ?? '',
      description: webhook?.description ?? '',
      events: webhook?.events ?? [],
      active: webhook?.active ?? true,
    },
  });
  const create = useAction(SettingsWebhookCreateDocument, { form });
  const update = useAction(SettingsWebhookUpdateDocument, { form, success: 'Webhook saved' });
  const back = webhook ? `${TOPICS.webhooks.to}/${webhook.id}` : TOPICS.webhooks.to;

  async function save({ url, ...others }: typeof form.values): Promise<void> {
    const input = { url: url.trim(), ...blanksAsNull(others) };
    const saved = await (webhook ? update.run({ id: webhook.id, input, expectedVersion }) : create.run({ input }));
    if (!saved?.webhook) return;
    const to = `${TOPICS.webhooks.to}/${saved.webhook.id}`;
    if (saved.secret) setCreated({ to, secret: saved.secret });
    else await navigate(to);
  }

  return (
    <>
      <PageHeader
        title={webhook ? 'Edit webhook' : 'New webhook'}
        breadcrumbs={[
          HOME,
          TOPICS.webhooks,
          ...(webhook ? [{ label: webhook.description ?? 'Webhook', to: back }] : []),
        ]}
      />
      <SettingForm
        onSubmit={form.onSubmit(save)}
        action={webhook ? update : create}
        submitLabel={webhook ? 'Save changes' : 'Create webhook'}
        back={back}
      >
        <TextInput
          label="URL"
          withAsterisk
          inputMode="url"
          description="Where to POST. Redirects are not followed."
          {...form.getInputProps('url')}
        />
        <TextInput label="Description" {...form.getInputProps('description')} />
        <MultiSelect
          label="Events"
          placeholder={form.values.events.length === 0 ? 'All events' : undefined}
          searchable
          hidePickedOptions
          nothingFoundMessage="Nothing matches"
          data={optionsOf(eventTypes)}
          {...form.getInputProps('events')}
        />
        <Checkbox
          label="Active"
          description="An inactive webhook gets no events."
          {...form.getInputProps('active', { type: 'checkbox' })}
        />
      </SettingForm>
      <SigningSecret secret={created?.secret} onClose={() => void navigate(created?.to ?? back)} />
    </>
  );
}
