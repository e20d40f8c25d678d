import { Anchor, PasswordInput, Skeleton, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation, useNavigate } from 'react-router';
import { messageOf } from '../shared/api/http.js';
import { Problems } from '../shared/layout/problems.js';
import { AuthForm, AuthPage } from './auth-form.js';
import { readLink, startSession } from './auth.js';

type Invitee = Awaited<ReturnType<typeof readLink>>;

/** The token is in the fragment, which no request or log carries. */
export function Welcome(): ReactNode {
  const token = useLocation().hash.slice(1);
  const [link, setLink] = useState<Invitee | string>();
  useEffect(() => void readLink(token).catch(messageOf).then(setLink), [token]);
  return (
    <AuthPage title={typeof link === 'object' && link.email === null ? 'Set up the owner' : 'Set your password'}>
      {link === undefined && <Skeleton h={200} />}
      {typeof link === 'string' && (
        <Stack>
          <Problems problems={[link]} />
          <Anchor component={Link} to="/">
            Go to sign-in
          </Anchor>
        </Stack>
      )}
      {typeof link === 'object' && <PasswordForm key={link.email} token={token} invitee={link} />}
    </AuthPage>
  );
}

function PasswordForm({ token, invitee }: { token: string; invitee: Invitee }): ReactNode {
  const navigate = useNavigate();
  // A user who was invited without a name goes by their address.
  const knownName = invitee.name === invitee.email ? null : invitee.name;
  const form = useForm({ initialValues: { email: invitee.email ?? '', name: knownName ?? '', password: '' } });
  // Only the first owner chooses an address.
  const isKnown = invitee.email !== null;
  async function submit({ email, name, password }: typeof form.values): Promise<void> {
    await startSession('set-password', {
      token,
      password,
      name: name.trim() || undefined,
      email: isKnown ? undefined : email.trim(),
    });
    await navigate('/', { replace: true });
  }
  return (
    <AuthForm form={form} submitLabel="Save and sign in" onSubmit={submit}>
      <TextInput
        label="Email"
        autoComplete="username"
        readOnly={isKnown}
        variant={isKnown ? 'filled' : 'default'}
        {...form.getInputProps('email')}
      />
      {invitee.tenant !== 'default' && (
        <TextInput
          label="Workspace"
          description="Keep this. You need it to sign in again."
          readOnly
          variant="filled"
          value={invitee.tenant}
        />
      )}
      <TextInput label="Your name" autoComplete="name" {...form.getInputProps('name')} />
      <PasswordInput
        label="Password"
        description="At least 12 characters."
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
    </AuthForm>
  );
}
