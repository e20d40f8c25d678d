import { Button, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { Instant, Money } from '../../../shared/format/values.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { useDialog, type DialogProps } from '../../../shared/layout/use-dialog.js';
import { DataTable, type Column } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { RecordLink } from '../record-link.js';
import { CreditReverseDocument, type LedgerEntryFragment } from './credits.generated.js';

const KINDS = { APPLICATION: 'Applied', REVERSAL: 'Reversed', EXPIRY: 'Expired' };

/** The movements of a credit, or of an invoice. `other` is the side that they link to. */
export function LedgerEntries({
  entries,
  other,
}: {
  entries: LedgerEntryFragment[];
  other: 'credit' | 'invoice';
}): ReactNode {
  const { can } = useViewer();
  const [reversing, reverse, dialog] = useDialog<LedgerEntryFragment>();
  const stands = ({ id, kind }: LedgerEntryFragment): boolean =>
    kind === 'APPLICATION' && !entries.some(({ reversesId }) => reversesId === id);
  const columns: Column<LedgerEntryFragment>[] = [
    { header: 'When', cell: ({ createdAt }) => <Instant value={createdAt} /> },
    {
      header: 'Entry',
      cell: ({ kind, reason, actorName }) => (
        <>
          {KINDS[kind]}
          {actorName && ` by ${actorName}`}
          <Text size="xs" c="dimmed">
            {reason}
          </Text>
        </>
      ),
    },
    {
      header: other === 'credit' ? 'Credit' : 'Invoice',
      cell: ({ [other]: record }) =>
        record && (
          <RecordLink to={`/${other}s/${record.id}`}>
            <span className="figure">{record.number}</span>
          </RecordLink>
        ),
    },
    { header: 'Amount', numeric: true, cell: ({ amount, currency }) => <Money amount={amount} currency={currency} /> },
  ];
  if (can('billing:write') && entries.some(stands))
    columns.push({
      header: 'Action',
      numeric: true,
      cell: (entry) =>
        stands(entry) && (
          <Button variant="default" size="compact-sm" onClick={() => reverse(entry)}>
            Reverse
          </Button>
        ),
    });
  return (
    <>
      <DataTable label="Credit entries" rows={entries} columns={columns} />
      {reversing && <ReverseEntry entry={reversing} {...dialog} />}
    </>
  );
}

function ReverseEntry({ entry, ...dialog }: DialogProps & { entry: LedgerEntryFragment }): ReactNode {
  const form = useForm({ initialValues: { reason: '' } });
  const reverse = useAction(CreditReverseDocument, { form, success: 'Entry reversed' });
  return (
    <ConfirmDialog
      {...dialog}
      title="Reverse this entry?"
      confirmLabel="Reverse entry"
      action={reverse}
      onConfirm={() => reverse.run({ entryId: entry.id, ...form.values })}
    >
      <Text>
        <Money amount={entry.amount} currency={entry.currency} /> goes back to {entry.credit.number}, and is open again
        on {entry.invoice?.number}.
      </Text>
      <TextInput label="Reason" withAsterisk data-autofocus {...form.getInputProps('reason')} />
    </ConfirmDialog>
  );
}
