import { Box, PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useViewer } from '../../../shared/viewer.js';
import { SettingForm } from '../parts/setting-form.js';
import { TopicHeader } from '../parts/topic-header.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { SettingsPasswordChangeDocument } from './users.generated.js';

export function PasswordForm(): ReactNode {
  const navigate = useNavigate();
  const { email } = useViewer();
  const form = useForm({
    initialValues: { currentPassword: '', newPassword: '', repeated: '' },
    validate: {
      repeated: (repeated, { newPassword }) => (repeated === newPassword ? null : 'The two passwords differ.'),
    },
  });
  const change = useAction(SettingsPasswordChangeDocument, { form, success: 'Password changed' });

  async function save({ currentPassword, newPassword }: typeof form.values): Promise<void> {
    if (await change.run({ currentPassword, newPassword })) await navigate(HOME.to);
  }

  return (
    <Box maw={480}>
      <TopicHeader topic={TOPICS.password} />
      <SettingForm onSubmit={form.onSubmit(save)} action={change} submitLabel="Change password" back={HOME.to}>
        <TextInput label="Email" autoComplete="username" variant="filled" readOnly value={email ?? ''} />
        <PasswordInput
          label="Current password"
          autoComplete="current-password"
          {...form.getInputProps('currentPassword')}
        />
        <PasswordInput
          label="New password"
          description="At least 12 characters."
          autoComplete="new-password"
          {...form.getInputProps('newPassword')}
        />
        <PasswordInput label="Repeat it" autoComplete="new-password" {...form.getInputProps('repeated')} />
      </SettingForm>
    </Box>
  );
}
