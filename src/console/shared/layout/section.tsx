import { Group, Paper, SimpleGrid, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Blank } from '../format/values.js';

/** A titled card. */
export function Section({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <Paper component="section" aria-label={title} withBorder p="lg">
      <Group justify="space-between" mb="md">
        <Title order={2}>{title}</Title>
        {actions}
      </Group>
      {children}
    </Paper>
  );
}

/** Values under their labels. */
export function Facts({
  facts,
  columns = 3,
  large,
}: {
  facts: Record<string, ReactNode>;
  columns?: number;
  large?: boolean;
}): ReactNode {
  return (
    <SimpleGrid component="dl" cols={{ base: 1, xs: columns }} m={0}>
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <Text component="dt" size="xs" c="dimmed" mb={2}>
            {label}
          </Text>
          <Text
            component="dd"
            size={large ? 'xl' : 'md'}
            fw={large ? 600 : undefined}
            style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
          >
            {value ?? <Blank />}
          </Text>
        </div>
      ))}
    </SimpleGrid>
  );
}
