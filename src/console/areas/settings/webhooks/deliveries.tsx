import { Button, Drawer, Group, Select, Text, Title } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Instant } from '../../../shared/format/values.js';
import { humanize, optionsOf } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useOpenRow } from '../parts/use-open-row.js';
import { answerOf, Delivery } from './delivery.js';
import { SettingsDeliveryListDocument } from './webhooks.generated.js';

const STATUSES = ['PENDING', 'DELIVERED', 'FAILED'] as const;

export function Deliveries({ webhookId }: { webhookId: string }): ReactNode {
  const list = useList({ sorts: ['TIME'], direction: 'DESC', filters: ['status'] });
  const status = list.filter('status', STATUSES);
  const query = useData({
    query: SettingsDeliveryListDocument,
    variables: { ...list.variables, filter: { webhookId, status: status ? [status] : undefined } },
  });
  const { row, linkTo, close } = useOpenRow(query.data?.webhookDeliveries.nodes);
  return (
    <>
      <Group justify="space-between" mt="xl" mb="sm">
        <Title order={2}>Deliveries</Title>
        <Button variant="default" size="xs" leftSection={<IconRefresh size={14} aria-hidden />} onClick={query.retry}>
          Refresh
        </Button>
      </Group>
      <ConnectionList
        label="Deliveries"
        list={list}
        query={query}
        pick={(data) => data.webhookDeliveries}
        linkTo={linkTo}
        filters={
          <Select
            aria-label="Status"
            placeholder="Any status"
            clearable
            data={optionsOf(STATUSES)}
            value={status}
            onChange={(value) => list.set({ status: value })}
          />
        }
        empty={
          <EmptyState
            title="No deliveries yet"
            description="Each event that is sent shows here, with the answers that it got."
          />
        }
        columns={[
          { header: 'Event', cell: ({ type }) => humanize(type) },
          { header: 'Time', sort: 'TIME', cell: ({ createdAt }) => <Instant value={createdAt} /> },
          { header: 'Status', cell: (delivery) => <StatusChip status={delivery.status} /> },
          { header: 'Last answer', cell: ({ attempts }) => answerOf(attempts.at(-1)) },
          { header: 'Attempts', numeric: true, cell: ({ attempts }) => attempts.length },
        ]}
      />
      <Drawer
        opened={Boolean(row)}
        onClose={close}
        position="right"
        size="lg"
        title={
          <Text span fw={600} size="lg">
            {row && humanize(row.type)}
          </Text>
        }
      >
        {row && <Delivery key={row.id} delivery={row} reload={query.retry} />}
      </Drawer>
    </>
  );
}
