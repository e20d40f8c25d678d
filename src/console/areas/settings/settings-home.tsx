import { Group, Paper, SimpleGrid, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PageHeader } from '../../shared/layout/page-header.js';
import { useViewer } from '../../shared/viewer.js';
import { TOPICS } from './parts/topics.js';
import './settings.css';

const GROUPS = {
  Access: [TOPICS.users, TOPICS.keys, TOPICS.password],
  Selling: [TOPICS.rules, TOPICS.entities, TOPICS.taxRates],
  Extensions: [TOPICS.plugins, TOPICS.webhooks],
  General: [TOPICS.workspace, TOPICS.audit],
};

export function SettingsHome(): ReactNode {
  const { can } = useViewer();
  const groups = Object.entries(GROUPS)
    .map(([title, topics]) => ({ title, topics: topics.filter(({ permission }) => can(permission)) }))
    .filter(({ topics }) => topics.length > 0);
  return (
    <>
      <PageHeader title="Settings" />
      <Stack gap="xl">
        {groups.map(({ title, topics }) => (
          <section key={title} aria-label={title}>
            <Title order={2} mb="sm">
              {title}
            </Title>
            <SimpleGrid cols={{ base: 1, xs: 2, lg: 3 }}>
              {topics.map(({ label, to, description, icon: Picture }) => (
                <Paper
                  key={to}
                  component={Link}
                  to={to}
                  withBorder
                  p="md"
                  c="inherit"
                  className="setting-card mantine-focus-auto"
                >
                  <Group wrap="nowrap" align="flex-start">
                    <ThemeIcon variant="light" size={38}>
                      <Picture size={20} stroke={1.75} aria-hidden />
                    </ThemeIcon>
                    <div>
                      <Text fw={600}>{label}</Text>
                      <Text c="dimmed" size="xs">
                        {description}
                      </Text>
                    </div>
                  </Group>
                </Paper>
              ))}
            </SimpleGrid>
          </section>
        ))}
      </Stack>
    </>
  );
}
