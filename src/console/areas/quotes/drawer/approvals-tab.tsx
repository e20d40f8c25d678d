import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatInstant } from '../../../shared/format/dates.js';
import { humanize } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { RequiredApprovals } from '../required-approvals.js';
import type { CommandName } from './commands.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

export function ApprovalsTab({
  quote,
  onPick,
}: {
  quote: QuoteDetailsFragment;
  onPick: (name: CommandName) => void;
}): ReactNode {
  const { approvals, actions, status } = quote;
  if (!approvals)
    return (
      <EmptyState
        icon={IconChecklist}
        title="Approvals are the seller's"
        description="The quote's status shows how far they have come."
      />
    );
  if (approvals.length === 0 && status !== 'DRAFT')
    return <EmptyState icon={IconChecklist} title="No approval was asked for" />;
  return (
    <Stack gap="sm">
      {approvals.map((step) => (
        <Paper key={step.id} withBorder p="md">
          <Stack gap={6}>
            <Group gap="sm">
              <Text fw={600}>{humanize(step.role)}</Text>
              <StatusChip status={step.status} />
              <Text size="xs" c="dimmed" ml="auto">
                Revision {step.revision} · asked {formatInstant(step.requestedAt)}
              </Text>
            </Group>
            {step.reasons.map(({ message }, i) => (
              <Text key={i}>{message}</Text>
            ))}
            {step.decidedAt && (
              <Text c="dimmed">
                {[step.decidedByName, formatInstant(step.decidedAt)].filter(Boolean).join(', ')}
                {step.comment && `: “${step.comment}”`}
              </Text>
            )}
            {step.status === 'PENDING' && actions.includes('APPROVE') && (
              <Group gap="xs" mt={4}>
                <Button size="xs" variant="light" onClick={() => onPick('APPROVE')}>
                  Approve
                </Button>
                <Button size="xs" variant="default" onClick={() => onPick('REJECT')}>
                  Reject
                </Button>
              </Group>
            )}
          </Stack>
        </Paper>
      ))}
      {status === 'DRAFT' && (
        <Paper bg="gray.0" p="md">
          <Text fw={600} mb={6}>
            If it is submitted now
          </Text>
          <RequiredApprovals steps={quote.requiredApprovals} />
        </Paper>
      )}
    </Stack>
  );
}
