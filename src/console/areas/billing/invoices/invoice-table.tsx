import { Select } from '@mantine/core';
import { IconFileInvoice } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { addDays } from '../../../shared/format/dates.js';
import { optionsOf } from '../../../shared/format/words.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { INVOICE_COLUMNS } from './invoice-columns.js';
import { InvoiceListDocument, type InvoiceFilter } from './invoices.generated.js';

const VIEWS = ['OPEN', 'OVERDUE', 'UNPAID', 'PARTIALLY_PAID', 'PAID', 'CANCELED'] as const;

function filterFor(view: (typeof VIEWS)[number] | null, today: string): InvoiceFilter {
  if (view === 'OPEN') return { status: ['UNPAID', 'PARTIALLY_PAID'] };
  if (view === 'OVERDUE') return { ...filterFor('OPEN', today), dueDate: { through: addDays(today, -1) } };
  return view ? { status: [view] } : {};
}

/** All invoices, or those of one contract. */
export function InvoiceTable({ contractId }: { contractId?: string }): ReactNode {
  const { today } = useViewer();
  const list = useList({
    sorts: ['INVOICE_DATE', 'DUE_DATE', 'TOTAL_AMOUNT', 'BALANCE', 'CREATED_AT'],
    direction: 'DESC',
    filters: ['status', 'account'],
  });
  const view = list.filter('status', VIEWS);
  const accountId = list.filter('account');
  const query = useData({
    query: InvoiceListDocument,
    variables: { ...list.variables, filter: { ...filterFor(view, today), accountId, contractId } },
  });
  return (
    <ConnectionList
      label="Invoices"
      list={list}
      query={query}
      pick={(data) => data.invoices}
      linkTo={({ id }) => `/invoices/${id}`}
      filters={
        <>
          <Select
            aria-label="Status"
            placeholder="Any status"
            clearable
            w={160}
            data={optionsOf(VIEWS)}
            value={view}
            onChange={(status) => list.set({ status })}
          />
          {!contractId && (
            <AccountPicker
              aria-label="Account"
              placeholder="Any account"
              value={accountId}
              onChange={(account) => list.set({ account })}
            />
          )}
        </>
      }
      empty={
        <EmptyState
          icon={IconFileInvoice}
          title="No invoices yet"
          description="A billing run invoices what contracts have due."
        />
      }
      columns={INVOICE_COLUMNS.filter(({ header }) => !contractId || header !== 'Account')}
    />
  );
}
