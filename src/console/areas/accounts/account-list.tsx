import { Button } from '@mantine/core';
import { IconBuilding, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData } from '../../shared/api/use-data.js';
import { Instant } from '../../shared/format/values.js';
import { countryName } from '../../shared/format/words.js';
import { AccountPicker } from '../../shared/inputs/pickers.js';
import { EmptyState } from '../../shared/layout/empty-state.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { ConnectionList } from '../../shared/list/connection-list.js';
import { useList } from '../../shared/list/use-list.js';
import { useViewer } from '../../shared/viewer.js';
import { AccountListDocument } from './accounts.generated.js';

export function AccountList(): ReactNode {
  const { can } = useViewer();
  const list = useList({ sorts: ['NAME', 'CREATED_AT'], filters: ['parent'] });
  const parentId = list.filter('parent');
  const query = useData({
    query: AccountListDocument,
    variables: { ...list.variables, filter: { parentId: parentId ?? undefined } },
  });
  return (
    <>
      <PageHeader
        title="Accounts"
        description="The customers that you quote and bill."
        actions={
          can('accounts:write') && (
            <Button component={Link} to="/accounts/new" leftSection={<IconPlus size={16} aria-hidden />}>
              New account
            </Button>
          )
        }
      />
      <ConnectionList
        label="Accounts"
        list={list}
        query={query}
        pick={(data) => data.accounts}
        linkTo={({ id }) => `/accounts/${id}`}
        filters={
          <AccountPicker
            aria-label="Parent account"
            placeholder="Any parent"
            value={parentId}
            onChange={(parent) => list.set({ parent })}
          />
        }
        empty={
          <EmptyState
            icon={IconBuilding}
            title="No accounts yet"
            description="An account holds a customer's quotes, contracts and invoices."
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Email', cell: ({ email }) => email },
          { header: 'Country', cell: ({ country }) => country && countryName(country) },
          { header: 'Parent', cell: ({ parent }) => parent?.name },
          { header: 'Created', sort: 'CREATED_AT', cell: ({ createdAt }) => <Instant value={createdAt} /> },
        ]}
      />
    </>
  );
}
