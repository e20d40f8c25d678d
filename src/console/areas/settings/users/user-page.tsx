import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Blank, Instant } from '../../../shared/format/values.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { useViewer } from '../../../shared/viewer.js';
import { roleNames } from '../parts/roles.js';
import { HOME, TOPICS } from '../parts/topics.js';
import { UserActions } from './user-actions.js';
import { UserStatusChip } from './user-status-chip.js';
import { SettingsPartnerAccountDocument, SettingsUserDocument } from './users.generated.js';

export function UserPage(): ReactNode {
  const { id = '' } = useParams();
  const { roles, can } = useViewer();
  const query = useData({ query: SettingsUserDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.user}>
      {(user) => {
        const mayManage = roles.includes('OWNER') || !user.roles.includes('OWNER');
        return (
          <>
            <PageHeader
              title={user.name}
              breadcrumbs={[HOME, TOPICS.users]}
              status={<UserStatusChip user={user} />}
              description={!mayManage && 'Only an owner can manage an owner.'}
              actions={mayManage && <UserActions user={user} />}
            />
            <Section
              title="Details"
              actions={
                can('audit:read') && (
                  <Anchor component={Link} to={`${TOPICS.audit.to}?actor=${id}`}>
                    See their activity
                  </Anchor>
                )
              }
            >
              <Facts
                facts={{
                  Email: user.email,
                  Roles: roleNames(user.roles),
                  ...(user.partnerAccountId && { 'Partner account': <PartnerAccount id={user.partnerAccountId} /> }),
                  'Last sign-in': <Instant value={user.lastSignInAt} />,
                  Added: <Instant value={user.createdAt} />,
                }}
              />
            </Section>
          </>
        );
      }}
    </QueryBoundary>
  );
}

function PartnerAccount({ id }: { id: string }): ReactNode {
  const account = useData({ query: SettingsPartnerAccountDocument, variables: { id } }).data?.account;
  return account ? (
    <Anchor component={Link} to={`/accounts/${id}`}>
      {account.name}
    </Anchor>
  ) : (
    <Blank />
  );
}
