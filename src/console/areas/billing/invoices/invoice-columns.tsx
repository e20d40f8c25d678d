import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Day, Money } from '../../../shared/format/values.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import type { Column } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import type { InvoiceRowFragment, InvoiceSort } from './invoices.generated.js';

export function isOpen({ status }: InvoiceRowFragment): boolean {
  return status === 'UNPAID' || status === 'PARTIALLY_PAID';
}

export function InvoiceChip({ invoice }: { invoice: InvoiceRowFragment }): ReactNode {
  const { today } = useViewer();
  if (invoice.replacedById) return <StatusChip status="REPLACED" />;
  return (
    <Group gap={4}>
      <StatusChip status={invoice.status} />
      {isOpen(invoice) && invoice.dueDate < today && <StatusChip status="OVERDUE" tone="bad" />}
    </Group>
  );
}

export const INVOICE_COLUMNS: Column<InvoiceRowFragment, InvoiceSort>[] = [
  { header: 'Number', cell: ({ number }) => <span className="figure">{number}</span> },
  { header: 'Account', cell: ({ account }) => account?.name },
  { header: 'Status', cell: (invoice) => <InvoiceChip invoice={invoice} /> },
  {
    header: 'Date',
    sort: 'INVOICE_DATE',
    cell: ({ invoiceDate, dueDate }) => (
      <>
        <Day value={invoiceDate} />
        <Text size="xs" c="dimmed" className="figure">
          Due <Day value={dueDate} />
        </Text>
      </>
    ),
  },
  {
    header: 'Total',
    sort: 'TOTAL_AMOUNT',
    numeric: true,
    cell: ({ totalAmount, currency }) => <Money amount={totalAmount} currency={currency} />,
  },
  {
    header: 'Balance',
    sort: 'BALANCE',
    numeric: true,
    cell: ({ balance, currency }) => <Money amount={balance} currency={currency} />,
  },
];
