import { Alert, Button, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Day, Instant, Money } from '../../../shared/format/values.js';
import { Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { useDialog } from '../../../shared/layout/use-dialog.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import type { IssuedInvoice } from './issued-invoice.js';
import { ResolveCollection } from './payment-dialogs.js';

export function InvoicePayments({
  invoice: { payments, collections, currency },
}: {
  invoice: IssuedInvoice;
}): ReactNode {
  const { can } = useViewer();
  const [resolving, resolve, dialog] = useDialog<string>();
  const pending = collections.find(({ status }) => status === 'PENDING');
  return (
    <>
      <Section title="Payments">
        {payments.length === 0 ? (
          <Text c="dimmed">No payments.</Text>
        ) : (
          <DataTable
            label="Payments"
            rows={payments}
            columns={[
              { header: 'Received', cell: ({ paidOn }) => <Day value={paidOn} /> },
              { header: 'Method', cell: ({ method }) => method },
              { header: 'Reference', cell: ({ reference }) => reference },
              { header: 'Recorded by', cell: ({ actorName }) => actorName },
              { header: 'Amount', numeric: true, cell: ({ amount }) => <Money amount={amount} currency={currency} /> },
            ]}
          />
        )}
      </Section>
      {collections.length > 0 && (
        <Section
          title="Collections"
          actions={
            pending &&
            can('billing:write') && (
              <Button variant="default" size="xs" onClick={() => resolve(pending.id)}>
                Resolve by hand
              </Button>
            )
          }
        >
          {pending && (
            <Alert color="yellow" mb="sm">
              Until the gateway answers, nothing else can change this invoice's balance.
            </Alert>
          )}
          <DataTable
            label="Collections"
            rows={collections}
            columns={[
              { header: 'Requested', cell: ({ createdAt }) => <Instant value={createdAt} /> },
              { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
              { header: "The gateway's answer", cell: ({ message, reference }) => message ?? reference },
              { header: 'Amount', numeric: true, cell: ({ amount }) => <Money amount={amount} currency={currency} /> },
            ]}
          />
        </Section>
      )}
      {resolving && <ResolveCollection id={resolving} {...dialog} />}
    </>
  );
}
