import { Alert, Select, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { formatMoney } from '../../../shared/format/numbers.js';
import { humanize } from '../../../shared/format/words.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import type { DialogProps } from '../../../shared/layout/use-dialog.js';
import { CreditApplyDocument, CreditChoicesDocument, CreditInvoiceChoicesDocument } from './credits.generated.js';

interface Props extends DialogProps {
  accountId: string;
  currency: string;
  /** One of the two is given, and the other is chosen here. */
  creditId?: string;
  invoiceId?: string;
}

export function ApplyCredit({ accountId, currency, creditId, invoiceId, ...dialog }: Props): ReactNode {
  const form = useForm({
    initialValues: { creditId: creditId ?? null, invoiceId: invoiceId ?? null, amount: '', reason: '' },
  });
  const apply = useAction(CreditApplyDocument, { form, success: 'Credit applied' });
  const filter = { accountId, currency: [currency] };
  const credits = useData({
    query: CreditChoicesDocument,
    variables: { filter: { ...filter, status: ['AVAILABLE'] } },
    pause: Boolean(creditId),
  });
  const invoices = useData({
    query: CreditInvoiceChoicesDocument,
    variables: { filter: { ...filter, status: ['UNPAID', 'PARTIALLY_PAID'] } },
    pause: Boolean(invoiceId),
  });
  const { creditId: from, invoiceId: to, ...others } = form.values;

  return (
    <ConfirmDialog
      {...dialog}
      title="Apply credit"
      confirmLabel="Apply credit"
      action={apply}
      onConfirm={async () => from && to && apply.run({ creditId: from, invoiceId: to, ...blanksAsNull(others) })}
    >
      {creditId ? (
        <QueryBoundary
          query={invoices}
          pick={(data) => data.invoices.nodes}
          empty={
            <Alert color="gray">This account has no open invoice. The credit goes to its next one by itself.</Alert>
          }
        >
          {(nodes) => (
            <Select
              label="Invoice"
              required
              searchable
              data={nodes.map(({ id, number, balance }) => ({
                value: id ?? '',
                label: `${number} · ${formatMoney(balance, currency)} open`,
              }))}
              {...form.getInputProps('invoiceId')}
            />
          )}
        </QueryBoundary>
      ) : (
        <QueryBoundary
          query={credits}
          pick={(data) => data.credits.nodes}
          empty={<Alert color="gray">This account has no unused credit.</Alert>}
        >
          {(nodes) => (
            <Select
              label="Credit"
              required
              searchable
              data={nodes.map(({ id, number, type, balance }) => ({
                value: id,
                label: `${number} · ${humanize(type)} · ${formatMoney(balance, currency)} left`,
              }))}
              {...form.getInputProps('creditId')}
            />
          )}
        </QueryBoundary>
      )}
      <DecimalInput label="Amount" placeholder="As much as fits" unit={currency} {...form.getInputProps('amount')} />
      <TextInput label="Reason" {...form.getInputProps('reason')} />
    </ConfirmDialog>
  );
}
