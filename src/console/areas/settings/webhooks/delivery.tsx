import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { Instant } from '../../../shared/format/values.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Facts } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { CodeBlock } from '../parts/code-block.js';
import { SettingsWebhookRedeliverDocument, type SettingsDeliveryFragment } from './webhooks.generated.js';

const POLL_MILLISECONDS = 2000;

export function answerOf(attempt: SettingsDeliveryFragment['attempts'][number] | undefined): string | null {
  return attempt?.statusCode ? `HTTP ${attempt.statusCode}` : (attempt?.error ?? null);
}

export function Delivery({ delivery, reload }: { delivery: SettingsDeliveryFragment; reload: () => void }): ReactNode {
  const { id, status, createdAt, nextAttemptAt, attempts, body } = delivery;
  const redeliver = useAction(SettingsWebhookRedeliverDocument, { success: 'Queued to be sent again' });
  // The server sends it in the background, so its outcome has to be asked for.
  const [attemptsBefore, setAttemptsBefore] = useState<number>();
  const isWaiting = attemptsBefore === attempts.length;
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setInterval(reload, POLL_MILLISECONDS);
    return () => clearInterval(timer);
  }, [isWaiting, reload]);

  async function sendAgain(): Promise<void> {
    if (await redeliver.run({ id })) setAttemptsBefore(attempts.length);
  }

  return (
    <Stack>
      <Facts
        facts={{
          Status: <StatusChip status={status} />,
          Time: <Instant value={createdAt} />,
          'Next attempt': <Instant value={nextAttemptAt} />,
        }}
      />
      <Group justify="space-between">
        <Title order={3}>Attempts</Title>
        <Button variant="default" size="xs" loading={redeliver.running} onClick={() => void sendAgain()}>
          Send again
        </Button>
      </Group>
      <Problems problems={redeliver.problems} />
      {attempts.length === 0 ? (
        <Text c="dimmed">It has not been sent yet.</Text>
      ) : (
        <DataTable
          label="Attempts"
          rows={attempts}
          columns={[
            { header: 'Time', cell: ({ at }) => <Instant value={at} /> },
            { header: 'Answer', cell: answerOf },
          ]}
        />
      )}
      <Title order={3}>Body</Title>
      <CodeBlock label="Body">{JSON.stringify(JSON.parse(body), null, 2)}</CodeBlock>
    </Stack>
  );
}
