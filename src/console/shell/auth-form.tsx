import { Button, Center, Paper, Stack, Title } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useDocumentTitle } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { messageOf } from '../shared/api/http.js';
import { Problems } from '../shared/layout/problems.js';
import { AuthRefusal } from './auth.js';
import { Brand } from './brand.js';

/** The frame of a page outside the shell. */
export function AuthPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  useDocumentTitle(`${title} · Pricewright`);
  return (
    <Center component="main" mih="90vh" p="md">
      <Stack w={400} gap="lg">
        <Center>
          <Brand />
        </Center>
        <Paper withBorder p="xl">
          <Title order={1} fz="xl" mb="md">
            {title}
          </Title>
          {children}
        </Paper>
      </Stack>
    </Center>
  );
}

interface Props<Values extends Record<string, string>> {
  form: UseFormReturnType<Values>;
  submitLabel: string;
  onSubmit: (values: Values) => Promise<void>;
  children: ReactNode;
}

export function AuthForm<Values extends Record<string, string>>({
  form,
  submitLabel,
  onSubmit,
  children,
}: Props<Values>): ReactNode {
  const [problems, setProblems] = useState<string[]>([]);
  function show(error: unknown): void {
    if (!(error instanceof AuthRefusal)) return setProblems([messageOf(error)]);
    for (const { message, extensions } of error.errors) {
      const [field] = extensions?.field ?? [];
      if (field && form.getInputNode(field)) form.setFieldError(field, message);
      else setProblems((others) => [...others, message]);
    }
  }
  return (
    <form
      onSubmit={form.onSubmit(() => {
        setProblems([]);
        return onSubmit(form.getValues()).catch(show);
      })}
    >
      <Stack>
        <Problems problems={problems} />
        {children}
        <Button type="submit" loading={form.submitting} mt={4}>
          {submitLabel}
        </Button>
      </Stack>
    </form>
  );
}
