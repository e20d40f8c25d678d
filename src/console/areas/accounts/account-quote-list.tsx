import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useData } from '../../shared/api/use-data.js';
import { EmptyState } from '../../shared/layout/empty-state.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { ConnectionList } from '../../shared/list/connection-list.js';
import { useList } from '../../shared/list/use-list.js';
import { QUOTE_COLUMNS } from './account-records.js';
import { AccountQuotesDocument } from './accounts.generated.js';

export function AccountQuoteList(): ReactNode {
  const { id = '' } = useParams();
  const list = useList({ sorts: ['CREATED_AT'], direction: 'DESC' });
  const query = useData({ query: AccountQuotesDocument, variables: { ...list.variables, id } });
  return (
    <>
      <PageHeader
        title="Quotes"
        breadcrumbs={[
          { label: 'Accounts', to: '/accounts' },
          { label: query.data?.account?.name ?? 'Account', to: `/accounts/${id}` },
        ]}
      />
      <ConnectionList
        label="Quotes"
        list={list}
        query={query}
        pick={(data) => data.quotes}
        linkTo={(quote) => `/quotes/${quote.id}`}
        columns={QUOTE_COLUMNS}
        empty={<EmptyState title="No quotes yet" />}
      />
    </>
  );
}
