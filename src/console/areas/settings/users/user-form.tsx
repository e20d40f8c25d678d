import { SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { refreshViewer } from '../../../shared/api/http.js';
import { useAction } from '../../../shared/api/use-action.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { useViewer } from '../../../shared/viewer.js';
import { grantField, GrantFields, grantOf } from '../parts/grant-fields.js';
import { RecordScreen } from '../parts/record-screen.js';
import { SettingForm } from '../parts/setting-form.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { LinkDialog, type IssuedLink } from './link-dialog.js';
import {
  SettingsUserDocument,
  SettingsUserInviteDocument,
  SettingsUserUpdateDocument,
  type SettingsUserDetailsFragment,
} from './users.generated.js';

export function UserScreen(): ReactNode {
  return (
    <RecordScreen query={SettingsUserDocument} pick={(data) => data.user}>
      {(user) => <UserForm user={user} />}
    </RecordScreen>
  );
}

function UserForm({ user }: { user?: SettingsUserDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const viewer = useViewer();
  const [expectedVersion] = useState(user?.version);
  const [issued, setIssued] = useState<IssuedLink>();
  const form = useForm({
    initialValues: {
      email: user?.email ?? '',
      name: user?.name ?? '',
      roles: user?.roles ?? [],
      partnerAccountId: user?.partnerAccountId ?? null,
    },
  });
  const invite = useAction(SettingsUserInviteDocument, { form, fieldOf: grantField });
  const update = useAction(SettingsUserUpdateDocument, { form, fieldOf: grantField, success: 'User saved' });
  const back = user ? `/settings/users/${user.id}` : TOPICS.users.to;

  async function save({ email, name, ...grant }: typeof form.values): Promise<void> {
    const input = { email: email.trim(), name: name.trim() || null, ...grantOf(grant) };
    if (!user) return setIssued(await invite.run({ input }));
    if (!(await update.run({ id: user.id, input, expectedVersion }))) return;
    if (user.id === viewer.id) refreshViewer();
    await navigate(back);
  }

  return (
    <>
      <PageHeader
        title={user ? 'Edit user' : 'Invite user'}
        breadcrumbs={[HOME, TOPICS.users, ...(user ? [{ label: user.name, to: back }] : [])]}
        description={
          user?.status === 'INVITED' &&
          'A new address or the Owner role voids their invitation, so make a new link afterwards.'
        }
      />
      <SettingForm
        onSubmit={form.onSubmit(save)}
        action={user ? update : invite}
        submitLabel={user ? 'Save changes' : 'Invite'}
        back={back}
      >
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          <TextInput label="Email" withAsterisk inputMode="email" autoComplete="off" {...form.getInputProps('email')} />
          <TextInput label="Name" autoComplete="off" {...form.getInputProps('name')} />
        </SimpleGrid>
        <GrantFields form={form} />
      </SettingForm>
      <LinkDialog issued={issued} email={form.values.email} onClose={() => void navigate(back)} />
    </>
  );
}
