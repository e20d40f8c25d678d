import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanize } from '../../shared/format/words.js';
import type { QuoteFiguresFragment } from './figures.generated.js';

/** Who would have to approve, and why. A partner is not told. */
export function RequiredApprovals({ steps }: { steps: QuoteFiguresFragment['requiredApprovals'] }): ReactNode {
  if (!steps) return <Text c="dimmed">The seller's rules decide whether it needs approval.</Text>;
  if (steps.length === 0) return <Text c="dimmed">No approval is needed.</Text>;
  return (
    <Stack gap="xs">
      {steps.map(({ role, reasons }) => (
        <div key={role}>
          <Text fw={500}>Needs approval: {humanize(role)}</Text>
          {reasons.map(({ message }, i) => (
            <Text key={i} size="xs" c="dimmed">
              {message}
            </Text>
          ))}
        </div>
      ))}
    </Stack>
  );
}
