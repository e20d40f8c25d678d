import { Button, Group, Paper, Text, ThemeIcon } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Problems } from '../../../shared/layout/problems.js';
import { QuotePendingCountDocument } from './inbox.generated.js';

/** Shown while something waits for the viewer, or the list is narrowed to that. */
export function ApprovalCard({ active, onToggle }: { active: boolean; onToggle: () => void }): ReactNode {
  const { data, error } = useData({ query: QuotePendingCountDocument, variables: {} });
  const count = data?.pendingApprovals.totalCount ?? 0;
  if (error) return <Problems problems={[error]} />;
  if (count === 0 && !active) return null;
  const waiting = count === 1 ? '1 quote waits' : `${count.toLocaleString()} quotes wait`;
  return (
    <Paper component="section" aria-label="Pending your approval" bg="yellow.0" bd="1px solid yellow.3" px="lg" py="sm">
      <Group>
        <ThemeIcon variant="light" color="yellow" size={36} radius="xl">
          <IconChecklist size={20} aria-hidden />
        </ThemeIcon>
        <div style={{ flex: 1 }}>
          <Text fw={600}>Pending your approval</Text>
          <Text c="dimmed">{count === 0 ? 'Nothing waits' : waiting} for your decision.</Text>
        </div>
        <Button variant="default" onClick={onToggle}>
          {active ? 'Show all quotes' : 'Review'}
        </Button>
      </Group>
    </Paper>
  );
}
