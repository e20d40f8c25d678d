import { Anchor, Breadcrumbs, Group, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';

interface Props {
  title: string;
  description?: ReactNode;
  /** The pages above this one. */
  breadcrumbs?: { label: string; to: string }[];
  status?: ReactNode;
  actions?: ReactNode;
}

/** It also names the browser's tab. */
export function PageHeader({ title, description, breadcrumbs, status, actions }: Props): ReactNode {
  useDocumentTitle(`${title} · Pricewright`);
  return (
    <Stack gap={8} mb="lg">
      {breadcrumbs && (
        <nav aria-label="Breadcrumbs">
          <Breadcrumbs separatorMargin={8}>
            {breadcrumbs.map(({ label, to }) => (
              <Anchor key={to} component={Link} to={to}>
                {label}
              </Anchor>
            ))}
            <Text c="dimmed" truncate lh={1.4} maw={320} aria-current="page">
              {title}
            </Text>
          </Breadcrumbs>
        </nav>
      )}
      <Group justify="space-between" align="flex-start">
        <Stack gap={2} miw={0}>
          <Group gap="sm">
            <Title order={1} style={{ overflowWrap: 'anywhere' }}>
              {title}
            </Title>
            {status}
          </Group>
          {description && (
            <Text component="div" c="dimmed">
              {description}
            </Text>
          )}
        </Stack>
        <Group gap="xs">{actions}</Group>
      </Group>
    </Stack>
  );
}
