import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { SettingsBillingEntityListDocument } from './billing-entities.generated.js';

export function EntityList(): ReactNode {
  const { can } = useViewer();
  const list = useList({ sorts: ['NAME'] });
  const query = useData({ query: SettingsBillingEntityListDocument, variables: list.variables });
  return (
    <>
      <TopicHeader topic={TOPICS.entities} add={can('settings:write') && 'New billing entity'} />
      <ConnectionList
        label="Billing entities"
        list={list}
        query={query}
        pick={(data) => data.billingEntities}
        linkTo={({ id }) => `${TOPICS.entities.to}/${id}`}
        empty={
          <EmptyState
            icon={TOPICS.entities.icon}
            title="No billing entities yet"
            description="An entity puts your name, address, logo and bank details on quotes and invoices."
          />
        }
        columns={[
          { header: 'Legal name', sort: 'NAME', cell: ({ legalName }) => legalName },
          {
            header: 'Code',
            cell: (entity) => (
              <Group gap="xs" wrap="nowrap">
                {entity.code}
                {entity.default && <StatusChip status="DEFAULT" tone="info" />}
              </Group>
            ),
          },
          { header: 'Email', cell: ({ email }) => email },
          { header: 'Tax ID', cell: ({ taxId }) => taxId },
        ]}
      />
    </>
  );
}
