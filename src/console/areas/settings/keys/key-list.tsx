import { Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { Instant } from '../../../shared/format/values.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { ConfirmButton } from '../parts/confirm-button.js';
import { roleNames } from '../parts/roles.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { SettingsApiKeyRevokeDocument, SettingsKeyListDocument, type SettingsKeyFragment } from './keys.generated.js';

export function KeyList(): ReactNode {
  const isOwner = useViewer().roles.includes('OWNER');
  const [now] = useState(Date.now);
  const list = useList({ sorts: ['NAME', 'CREATED_AT', 'EXPIRES_AT'] });
  const query = useData({ query: SettingsKeyListDocument, variables: list.variables });

  function statusOf({ revokedAt, expiresAt }: SettingsKeyFragment): string {
    if (revokedAt) return 'REVOKED';
    return expiresAt && Date.parse(expiresAt) <= now ? 'EXPIRED' : 'ACTIVE';
  }
  const mayRevoke = ({ revokedAt, operator, roles }: SettingsKeyFragment): boolean =>
    !revokedAt && !operator && (isOwner || !roles.includes('OWNER'));

  return (
    <>
      <TopicHeader topic={TOPICS.keys} add="New key" />
      <ConnectionList
        label="Keys"
        list={list}
        query={query}
        pick={(data) => data.apiKeys}
        empty={<EmptyState icon={TOPICS.keys.icon} title="No keys yet" />}
        columns={[
          {
            header: 'Name',
            sort: 'NAME',
            cell: ({ name, hint }) => (
              <>
                <Text fw={500} miw={110}>
                  {name}
                </Text>
                {hint && (
                  <Text size="xs" c="dimmed">
                    Ends in {hint}
                  </Text>
                )}
              </>
            ),
          },
          { header: 'Roles', cell: ({ roles }) => roleNames(roles) },
          { header: 'Status', cell: (key) => <StatusChip status={statusOf(key)} /> },
          {
            header: 'Created',
            sort: 'CREATED_AT',
            cell: ({ createdAt }) => (
              <span className="figure">
                {new Date(createdAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}
              </span>
            ),
          },
          {
            header: 'Expires',
            sort: 'EXPIRES_AT',
            cell: ({ expiresAt }) => (expiresAt ? <Instant value={expiresAt} /> : 'Never'),
          },
          { header: 'Actions', numeric: true, cell: (key) => mayRevoke(key) && <Revoke apiKey={key} /> },
        ]}
      />
    </>
  );
}

function Revoke({ apiKey: { id, name } }: { apiKey: SettingsKeyFragment }): ReactNode {
  const revoke = useAction(SettingsApiKeyRevokeDocument, { success: 'Key revoked' });
  return (
    <ConfirmButton
      small
      label="Revoke"
      title={`Revoke ${name}?`}
      confirmLabel="Revoke key"
      danger
      action={revoke}
      onConfirm={() => revoke.run({ id })}
    >
      Whatever uses this key stops working at once. This cannot be undone.
    </ConfirmButton>
  );
}
