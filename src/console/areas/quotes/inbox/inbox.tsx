import { Button, Stack, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { IconFileDescription, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, Outlet, useLocation } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { Day, Money } from '../../../shared/format/values.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { Delta } from '../../../shared/lines/delta.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import type { Column } from '../../../shared/list/data-table.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { ApprovalCard } from './approval-card.js';
import { QuoteListDocument, type QuoteRowsFragment } from './inbox.generated.js';
import { Pipeline } from './pipeline.js';
import { STATUSES, StatusFilter } from './status-filter.js';

const NO_ROWS: QuoteRowsFragment = { nodes: [], totalCount: 0, pageInfo: { hasNextPage: false, endCursor: null } };

const VALID_UNTIL: Column<QuoteRowsFragment['nodes'][number], 'VALID_UNTIL'> = {
  header: 'Valid until',
  sort: 'VALID_UNTIL',
  cell: ({ validUntil }) => <Day value={validUntil} />,
};

export function Inbox(): ReactNode {
  const { can } = useViewer();
  const isWide = useMediaQuery('(min-width: 62em)', true, { getInitialValueInEffect: false });
  const { search } = useLocation();
  const list = useList({
    sorts: ['UPDATED_AT', 'NUMBER', 'ACV', 'VALID_UNTIL'],
    direction: 'DESC',
    filters: ['status', 'pending'],
  });
  const statuses = STATUSES.filter((status) => list.filter('status')?.split(',').includes(status));
  const pending = can('approvals:decide') && list.filter('pending') !== null;
  const query = useData({
    query: QuoteListDocument,
    variables: { ...list.variables, pending, filter: { status: statuses.length > 0 ? statuses : undefined } },
  });
  return (
    <>
      <PageHeader
        title="Quotes"
        description="Offers and amendments, from draft to contract."
        actions={
          can('quotes:write') && (
            <Button component={Link} to="/quotes/new" leftSection={<IconPlus size={16} aria-hidden />}>
              New quote
            </Button>
          )
        }
      />
      <Stack>
        {can('approvals:decide') && (
          <ApprovalCard
            active={pending}
            onToggle={() => list.set({ pending: pending ? null : 'mine', status: null, search: null })}
          />
        )}
        <Pipeline />
        <ConnectionList
          label="Quotes"
          list={list}
          query={query}
          pick={(data) => data.quotes ?? data.pendingApprovals ?? NO_ROWS}
          linkTo={({ id }) => ({ pathname: `/quotes/${id}`, search })}
          filters={<StatusFilter value={statuses} onChange={(next) => list.set({ status: next.join(',') })} />}
          empty={
            <EmptyState
              icon={IconFileDescription}
              title="No quotes yet"
              description="A quote prices products for a buyer, and becomes a contract once it is accepted."
            />
          }
          columns={[
            { header: 'Quote', sort: 'NUMBER', cell: ({ number }) => <span className="figure">{number}</span> },
            {
              header: 'Customer',
              cell: ({ account, prospect, name, amendment }) => (
                <>
                  <Text fw={500}>{account?.name ?? prospect?.company}</Text>
                  <Text size="xs" c="dimmed">
                    {name}
                    {amendment && !name?.includes(amendment.contractNumber) && ` · amends ${amendment.contractNumber}`}
                  </Text>
                </>
              ),
            },
            { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
            {
              header: 'Annual value',
              sort: 'ACV',
              numeric: true,
              cell: ({ metrics, delta, currency }) => (
                <>
                  <Money amount={metrics.acv} currency={currency} />
                  {delta && (
                    <Text size="xs">
                      <Delta amount={delta.acv} currency={currency} />
                    </Text>
                  )}
                </>
              ),
            },
            ...(isWide ? [VALID_UNTIL] : []),
            {
              header: 'Updated',
              sort: 'UPDATED_AT',
              cell: ({ updatedAt }) =>
                updatedAt && (
                  <span className="figure">
                    {new Date(updatedAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}
                  </span>
                ),
            },
          ]}
        />
      </Stack>
      <Outlet />
    </>
  );
}
