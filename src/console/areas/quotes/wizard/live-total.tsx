import { Anchor, Button, Divider, Group, Loader, Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Money } from '../../../shared/format/values.js';
import { Problems } from '../../../shared/layout/problems.js';
import { RequiredApprovals } from '../required-approvals.js';
import { Totals } from '../totals.js';
import type { Preview } from './use-preview.js';

export function LiveTotal({ preview: { quote, faults, failure, retry, isPending } }: { preview: Preview }): ReactNode {
  return (
    <Paper component="aside" aria-label="Live total" aria-busy={isPending} withBorder p="md">
      <Stack gap="sm">
        <div aria-live="polite" aria-atomic>
          <Group justify="space-between">
            <Text size="xs" c="dimmed">
              Annual contract value
            </Text>
            {isPending && <Loader size={14} aria-hidden />}
          </Group>
          <Text fz={26} fw={600} c={faults.length > 0 || failure ? 'dimmed' : undefined}>
            <Money amount={quote?.metrics.acv} currency={quote?.currency ?? ''} />
          </Text>
        </div>
        {!quote && <Text c="dimmed">The price appears here as you add products.</Text>}
        {quote && faults.length > 0 && (
          <Text size="xs" c="red">
            These figures are out of date until the errors are fixed.
          </Text>
        )}
        {failure && (
          <>
            <Problems problems={[failure]} />
            <Button variant="default" onClick={retry}>
              Try again
            </Button>
          </>
        )}
        {quote && (
          <>
            <Totals quote={quote} />
            <Group justify="space-between" gap="xs" c="dimmed" wrap="nowrap">
              Monthly recurring <Money amount={quote.metrics.mrr} currency={quote.currency} />
            </Group>
            <Divider />
            {quote.messages.length > 0 && (
              <Anchor component="button" type="button" ta="left" onClick={() => scrollTo(0, 0)}>
                {quote.messages.length === 1 ? 'See 1 message' : `See ${quote.messages.length} messages`}
              </Anchor>
            )}
            <RequiredApprovals steps={quote.requiredApprovals} />
          </>
        )}
      </Stack>
    </Paper>
  );
}
