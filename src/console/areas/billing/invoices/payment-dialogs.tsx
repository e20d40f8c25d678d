import { Radio, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import type { DialogProps } from '../../../shared/layout/use-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { CollectionResolveDocument, InvoiceCollectDocument, PaymentRecordDocument } from './invoices.generated.js';
import type { InvoiceDialogProps } from './issued-invoice.js';

export function RecordPayment({ invoice, ...dialog }: InvoiceDialogProps): ReactNode {
  const { today } = useViewer();
  const form = useForm({ initialValues: { amount: invoice.balance, paidOn: today, method: '', reference: '' } });
  const record = useAction(PaymentRecordDocument, { form, success: 'Payment recorded' });
  const { amount, ...others } = form.values;
  return (
    <ConfirmDialog
      {...dialog}
      title={`Record a payment for ${invoice.number}`}
      confirmLabel="Record payment"
      action={record}
      onConfirm={() => record.run({ input: { invoiceId: invoice.id, amount, ...blanksAsNull(others) } })}
    >
      <Text>For money that has arrived already. A payment cannot be changed afterwards.</Text>
      <SimpleGrid cols={2}>
        <DecimalInput
          label="Amount"
          required
          data-autofocus
          unit={invoice.currency}
          {...form.getInputProps('amount')}
        />
        <DayInput label="Received on" maxDate={today} {...form.getInputProps('paidOn')} />
        <TextInput label="Method" placeholder="Bank transfer" {...form.getInputProps('method')} />
        <TextInput label="Reference" {...form.getInputProps('reference')} />
      </SimpleGrid>
    </ConfirmDialog>
  );
}

export function CollectPayment({ invoice, ...dialog }: InvoiceDialogProps): ReactNode {
  const form = useForm({ initialValues: { amount: invoice.balance } });
  const collect = useAction(InvoiceCollectDocument, { form });
  async function confirm(): Promise<unknown> {
    const done = await collect.run({ invoiceId: invoice.id, ...form.values });
    // A decline is no error, and comes with a warning of its own.
    if (done?.collection?.status === 'SUCCEEDED')
      notifications.show({ color: 'green', message: 'Payment collected', role: 'status' });
    return done;
  }
  return (
    <ConfirmDialog
      {...dialog}
      title={`Collect ${invoice.number}`}
      confirmLabel="Collect"
      action={collect}
      onConfirm={confirm}
    >
      <Text>This charges the customer's saved payment method now.</Text>
      <DecimalInput label="Amount" required data-autofocus unit={invoice.currency} {...form.getInputProps('amount')} />
    </ConfirmDialog>
  );
}

export function ResolveCollection({ id, ...dialog }: DialogProps & { id: string }): ReactNode {
  const form = useForm({ initialValues: { outcome: '', reference: '' } });
  const resolve = useAction(CollectionResolveDocument, { form, success: 'Collection resolved' });
  const { outcome, reference } = form.values;
  return (
    <ConfirmDialog
      {...dialog}
      title="Resolve the collection"
      confirmLabel="Resolve"
      action={resolve}
      onConfirm={() => resolve.run({ id, succeeded: outcome === 'taken', reference: reference || null })}
    >
      <Text>Look the payment up at the gateway first. Resolving it here tells the gateway nothing.</Text>
      <Radio.Group label="What the gateway shows" {...form.getInputProps('outcome')}>
        <Stack gap="xs" mt="xs">
          <Radio required value="taken" label="The money was taken" />
          <Radio required value="failed" label="No money was taken" />
        </Stack>
      </Radio.Group>
      <TextInput label="The gateway's reference" {...form.getInputProps('reference')} />
    </ConfirmDialog>
  );
}
