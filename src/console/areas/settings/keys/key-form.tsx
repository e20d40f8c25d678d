import { Code, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { grantField, GrantFields, grantOf } from '../parts/grant-fields.js';
import { endOfDay } from '../parts/local-day.js';
import { SecretDialog } from '../parts/secret-dialog.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { SettingsApiKeyCreateDocument } from './keys.generated.js';

export function KeyForm(): ReactNode {
  const navigate = useNavigate();
  const [secret, setSecret] = useState<string | null>();
  const form = useForm({
    initialValues: {
      name: '',
      expiresAt: null as string | null,
      roles: [] as string[],
      partnerAccountId: null as string | null,
    },
  });
  const create = useAction(SettingsApiKeyCreateDocument, { form, fieldOf: grantField });
  const leave = (): void => void navigate(TOPICS.keys.to);

  async function save({ name, expiresAt, ...grant }: typeof form.values): Promise<void> {
    const payload = await create.run({
      input: { name, expiresAt: expiresAt && endOfDay(expiresAt), ...grantOf(grant) },
    });
    // A repeated request gets a warning in place of the secret.
    if (payload?.secret === null) leave();
    setSecret(payload?.secret);
  }

  return (
    <>
      <PageHeader title="New key" breadcrumbs={[HOME, TOPICS.keys]} />
      <SettingForm onSubmit={form.onSubmit(save)} action={create} submitLabel="Create key" back={TOPICS.keys.to}>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Name" withAsterisk description="What the key is for." {...form.getInputProps('name')} />
          <DayInput
            label="Last day"
            description="Empty for a key that never expires."
            {...form.getInputProps('expiresAt')}
          />
        </SimpleGrid>
        <GrantFields form={form} />
      </SettingForm>
      <SecretDialog title="Your new key" label="Secret" secret={secret} onClose={leave}>
        Send it with each request, as <Code>Authorization: Bearer SECRET</Code>.
      </SecretDialog>
    </>
  );
}
