import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { humanize } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { SettingsWebhookListDocument } from './webhooks.generated.js';

export function WebhookList(): ReactNode {
  const list = useList({ sorts: ['NAME'] });
  const query = useData({ query: SettingsWebhookListDocument, variables: list.variables });
  return (
    <>
      <TopicHeader topic={TOPICS.webhooks} add="New webhook" />
      <ConnectionList
        label="Webhooks"
        list={list}
        query={query}
        pick={(data) => data.webhooks}
        linkTo={({ id }) => `${TOPICS.webhooks.to}/${id}`}
        empty={
          <EmptyState
            icon={TOPICS.webhooks.icon}
            title="No webhooks yet"
            description="A webhook gets a signed request for each event, such as an accepted quote or a paid invoice."
          />
        }
        columns={[
          { header: 'URL', sort: 'NAME', cell: ({ url }) => <span style={{ overflowWrap: 'anywhere' }}>{url}</span> },
          { header: 'Description', cell: ({ description }) => description },
          {
            header: 'Events',
            cell: ({ events }) =>
              events.length > 2 ? `${events.length} kinds` : events.map(humanize).join(', ') || 'All',
          },
          { header: 'Status', cell: ({ active }) => <StatusChip status={active ? 'ACTIVE' : 'INACTIVE'} /> },
        ]}
      />
    </>
  );
}
