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
    <AuthPage title="Set your password">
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
  const form = useForm({ initialValues: { email: invitee.email ?? '', name: invitee.name ?? '', password: '' } });
  // Only the first owner chooses an address.
  const isKnown = invitee.email !== null;
  async function submit({ email, ...values }: typeof form.values): Promise<void> {
    await startSession('set-password', { token, ...values, email: isKnown ? undefined : email });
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
      <TextInput label="Your name" autoComplete="name" {...form.getInputProps('name')} />
      <PasswordInput label="Password" autoComplete="new-password" {...form.getInputProps('password')} />
    </AuthForm>
  );
}
