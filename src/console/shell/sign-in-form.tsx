import { PasswordInput, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { AuthForm } from './auth-form.js';
import { startSession } from './auth.js';

export function SignInForm({
  email = '',
  tenant = '',
  onSignedIn,
}: {
  email?: string;
  tenant?: string;
  onSignedIn: () => Promise<void>;
}): ReactNode {
  const form = useForm({ initialValues: { email, password: '', tenant } });
  return (
    <AuthForm form={form} submitLabel="Sign in" onSubmit={(values) => startSession('sign-in', values).then(onSignedIn)}>
      <TextInput
        label="Email"
        inputMode="email"
        autoComplete="username"
        required
        withAsterisk={false}
        {...form.getInputProps('email')}
      />
      <PasswordInput
        label="Password"
        autoComplete="current-password"
        required
        withAsterisk={false}
        {...form.getInputProps('password')}
      />
      <TextInput
        label="Workspace"
        description="Leave this empty unless you were given one."
        {...form.getInputProps('tenant')}
      />
    </AuthForm>
  );
}
