import { Select, Text } from '@mantine/core';
import { IconContract } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../shared/api/use-data.js';
import { addDays } from '../../shared/format/dates.js';
import { Day, Money } from '../../shared/format/values.js';
import { optionsOf } from '../../shared/format/words.js';
import { AccountPicker } from '../../shared/inputs/pickers.js';
import { EmptyState } from '../../shared/layout/empty-state.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { ConnectionList } from '../../shared/list/connection-list.js';
import { useList } from '../../shared/list/use-list.js';
import { useViewer } from '../../shared/viewer.js';
import { ContractChip } from './contract-chip.js';
import { ContractListDocument, type ContractFilter } from './contracts.generated.js';

const VIEWS = ['ENDING_IN_90_DAYS', 'ENDED', 'CANCELED'] as const;

function filterFor(view: (typeof VIEWS)[number] | null, today: string): ContractFilter {
  if (view === 'CANCELED') return { status: [view] };
  if (view === 'ENDED') return { status: ['ACTIVE'], endDate: { through: today } };
  return view ? { status: ['ACTIVE'], endDate: { from: addDays(today, 1), through: addDays(today, 90) } } : {};
}

export function ContractList(): ReactNode {
  const { today } = useViewer();
  const list = useList({
    sorts: ['NUMBER', 'END_DATE', 'TOTAL_PRICE'],
    direction: 'DESC',
    filters: ['status', 'account'],
  });
  const view = list.filter('status', VIEWS);
  const accountId = list.filter('account');
  const query = useData({
    query: ContractListDocument,
    variables: { ...list.variables, filter: { ...filterFor(view, today), accountId } },
  });
  return (
    <>
      <PageHeader title="Contracts" description="What customers have agreed to, through every amendment." />
      <ConnectionList
        label="Contracts"
        list={list}
        query={query}
        pick={(data) => data.contracts}
        linkTo={({ id }) => `/contracts/${id}`}
        filters={
          <>
            <Select
              aria-label="Status"
              placeholder="Any status"
              clearable
              w={190}
              data={optionsOf(VIEWS)}
              value={view}
              onChange={(status) => list.set({ status })}
            />
            <AccountPicker
              aria-label="Account"
              placeholder="Any account"
              value={accountId}
              onChange={(account) => list.set({ account })}
            />
          </>
        }
        empty={
          <EmptyState
            icon={IconContract}
            title="No contracts yet"
            description="An accepted quote becomes a contract."
          />
        }
        columns={[
          { header: 'Number', sort: 'NUMBER', cell: ({ number }) => <span className="figure">{number}</span> },
          {
            header: 'Account',
            cell: ({ account, name }) => (
              <>
                {account?.name}
                <Text size="xs" c="dimmed">
                  {name}
                </Text>
              </>
            ),
          },
          {
            header: 'Status',
            cell: ({ status, startDate, endDate }) => (
              <ContractChip status={status} startDate={startDate} endDate={endDate} />
            ),
          },
          {
            header: 'Ends',
            sort: 'END_DATE',
            cell: ({ endDate }) => (endDate ? <Day value={addDays(endDate, -1)} /> : 'No end'),
          },
          {
            header: 'MRR',
            numeric: true,
            cell: ({ metrics, currency }) => <Money amount={metrics.mrr} currency={currency} />,
          },
          {
            header: 'Total',
            sort: 'TOTAL_PRICE',
            numeric: true,
            cell: ({ totalPrice, currency }) => <Money amount={totalPrice} currency={currency} />,
          },
        ]}
      />
    </>
  );
}
