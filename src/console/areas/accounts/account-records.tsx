import { Anchor, Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useData, type Loaded } from '../../shared/api/use-data.js';
import { Day, Money, Period } from '../../shared/format/values.js';
import { QueryBoundary } from '../../shared/layout/query-boundary.js';
import { Section } from '../../shared/layout/section.js';
import { StatusChip } from '../../shared/layout/status-chip.js';
import { DataTable, type Column } from '../../shared/list/data-table.js';
import {
  AccountContractsDocument,
  AccountInvoicesDocument,
  AccountQuotesDocument,
  type AccountQuoteFragment,
} from './accounts.generated.js';

interface Props<Data, Row> {
  title: 'Quotes' | 'Contracts' | 'Invoices';
  /** Where the whole list is. */
  all: string;
  query: Loaded<Data>;
  pick: (data: Data) => { totalCount: number; nodes: Row[] };
  columns: Column<Row>[];
}

/** The newest few, with a link to the whole list. */
function Newest<Data, Row extends { id: string | null }>({
  title,
  all,
  query,
  pick,
  columns,
}: Props<Data, Row>): ReactNode {
  const name = title.toLowerCase();
  const count = query.data ? pick(query.data).totalCount : 0;
  return (
    <Section
      title={title}
      actions={
        count > 0 && (
          <Anchor component={Link} to={all}>
            All {name} ({count.toLocaleString()})
          </Anchor>
        )
      }
    >
      <QueryBoundary query={query} pick={(data) => pick(data).nodes} empty={<Text c="dimmed">No {name} yet.</Text>}>
        {(rows) => (
          <Box mx={-14} mb={-10}>
            <DataTable label={title} rows={rows} columns={columns} linkTo={({ id }) => `/${name}/${id}`} />
          </Box>
        )}
      </QueryBoundary>
    </Section>
  );
}

export const QUOTE_COLUMNS: Column<AccountQuoteFragment>[] = [
  { header: 'Number', cell: ({ number }) => number },
  { header: 'Name', cell: ({ name }) => name },
  { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
  { header: 'Valid until', cell: ({ validUntil }) => <Day value={validUntil} /> },
  {
    header: 'Total',
    numeric: true,
    cell: ({ totalPrice, currency }) => <Money amount={totalPrice} currency={currency} />,
  },
];

export function AccountQuotes({ id }: { id: string }): ReactNode {
  const query = useData({ query: AccountQuotesDocument, variables: { id } });
  return (
    <Newest
      title="Quotes"
      all={`/accounts/${id}/quotes`}
      query={query}
      pick={(data) => data.quotes}
      columns={QUOTE_COLUMNS}
    />
  );
}

export function AccountContracts({ id }: { id: string }): ReactNode {
  const query = useData({ query: AccountContractsDocument, variables: { id } });
  return (
    <Newest
      title="Contracts"
      all={`/contracts?account=${id}`}
      query={query}
      pick={(data) => data.contracts}
      columns={[
        { header: 'Number', cell: ({ number }) => number },
        { header: 'Name', cell: ({ name }) => name },
        { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
        { header: 'Term', cell: ({ startDate, endDate }) => <Period startDate={startDate} endDate={endDate} /> },
        {
          header: 'Total',
          numeric: true,
          cell: ({ totalPrice, currency }) => <Money amount={totalPrice} currency={currency} />,
        },
      ]}
    />
  );
}

export function AccountInvoices({ id }: { id: string }): ReactNode {
  const query = useData({ query: AccountInvoicesDocument, variables: { id } });
  return (
    <Newest
      title="Invoices"
      all={`/invoices?account=${id}`}
      query={query}
      pick={(data) => data.invoices}
      columns={[
        { header: 'Number', cell: ({ number }) => number },
        { header: 'Date', cell: ({ invoiceDate }) => <Day value={invoiceDate} /> },
        { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
        {
          header: 'Open',
          numeric: true,
          cell: ({ balance, currency }) => <Money amount={balance} currency={currency} />,
        },
        {
          header: 'Total',
          numeric: true,
          cell: ({ totalAmount, currency }) => <Money amount={totalAmount} currency={currency} />,
        },
      ]}
    />
  );
}
