import { Select } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Instant } from '../../../shared/format/values.js';
import { optionsOf } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { roleNames } from '../parts/roles.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { UserStatusChip } from './user-status-chip.js';
import { SettingsUserListDocument } from './users.generated.js';

const STATUSES = ['ACTIVE', 'INVITED', 'DISABLED'] as const;

export function UserList(): ReactNode {
  const list = useList({ sorts: ['NAME'], filters: ['status'] });
  const status = list.filter('status', STATUSES);
  const query = useData({
    query: SettingsUserListDocument,
    variables: { ...list.variables, filter: { status: status ? [status] : undefined } },
  });
  return (
    <>
      <TopicHeader topic={TOPICS.users} add="Invite user" />
      <ConnectionList
        label="Users"
        list={list}
        query={query}
        pick={(data) => data.users}
        linkTo={({ id }) => `/settings/users/${id}`}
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
        empty={<EmptyState icon={TOPICS.users.icon} title="No users yet" />}
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Email', cell: ({ email }) => email },
          { header: 'Roles', cell: ({ roles }) => roleNames(roles) },
          { header: 'Status', cell: (user) => <UserStatusChip user={user} /> },
          { header: 'Last sign-in', cell: ({ lastSignInAt }) => <Instant value={lastSignInAt} /> },
        ]}
      />
    </>
  );
}
