import { Checkbox, Paper, Select, SimpleGrid, Switch, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { Money } from '../../../shared/format/values.js';
import { blanksAsNull } from '../../../shared/inputs/blanks-as-null.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Facts } from '../../../shared/layout/section.js';
import type { DialogProps } from '../../../shared/layout/use-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { AmendmentChargeDocument, ContractAmendDocument, type AmendmentInput } from './amend.generated.js';
import type { Draft } from './draft.js';
import { OpenApprovals } from './open-approvals.js';

const SETTLEMENTS = [
  { value: 'open', label: 'Leave the invoices open' },
  { value: 'collect', label: 'Collect from the saved payment method' },
  { value: 'external', label: 'Record a payment that has arrived' },
];

export function ApplyNow({
  input,
  quote,
  ...dialog
}: DialogProps & Pick<Draft, 'quote'> & { input: AmendmentInput }): ReactNode {
  const { currency } = quote;
  const { can, today } = useViewer();
  const navigate = useNavigate();
  const form = useForm({
    initialValues: {
      bills: false,
      targetDate: today,
      invoiceDate: null as string | null,
      applyCredit: true,
      settlement: 'open',
      amount: '',
      paidOn: today,
      method: '',
      reference: '',
    },
  });
  const { bills, targetDate, invoiceDate, applyCredit, settlement, amount, ...payment } = form.values;
  const amend = useAction(ContractAmendDocument, {
    form,
    fieldOf: (path) => (path[0] !== 'billing' ? '' : path[1] === 'collect' ? 'settlement' : (path.at(-1) ?? '')),
  });
  const charge = useData({ query: AmendmentChargeDocument, variables: { input, targetDate }, pause: !bills });
  const due = charge.fetching ? null : charge.data?.amendmentPreview.quote?.chargePreview?.todayCharge?.totalAmount;

  async function confirm(): Promise<unknown> {
    const externalPayment = settlement === 'external' ? { amount, ...blanksAsNull(payment) } : null;
    const billing = bills
      ? { targetDate, invoiceDate, applyCredit, collect: settlement === 'collect', externalPayment }
      : null;
    const done = await amend.run({ input, billing });
    if (!done) return undefined;
    const issued = [...(done.billing?.invoices ?? []), ...(done.billing?.credits ?? [])].map(({ number }) => number);
    notifications.show({
      color: 'green',
      role: 'status',
      message: issued.length > 0 ? `Contract amended. Issued ${issued.join(', ')}.` : 'Contract amended',
    });
    return navigate(`/contracts/${input.contractId}`);
  }

  return (
    <ConfirmDialog
      {...dialog}
      size="lg"
      title="Apply this amendment now?"
      confirmLabel="Apply amendment"
      action={amend}
      onConfirm={confirm}
    >
      <Text>
        The contract changes without the buyer's signature.{!bills && ' The next billing run invoices the difference.'}
      </Text>
      <OpenApprovals quote={quote} />
      {can('billing:write') && <Switch label="Invoice it now" {...form.getInputProps('bills', { type: 'checkbox' })} />}
      {bills && (
        <>
          <SimpleGrid cols={2}>
            <DayInput label="Bill through" {...form.getInputProps('targetDate')} />
            <DayInput
              label="One invoice, dated"
              description="Empty for one on each billing date."
              {...form.getInputProps('invoiceDate')}
            />
          </SimpleGrid>
          <Paper bg="gray.0" p="sm" aria-live="polite" aria-busy={charge.fetching}>
            <Facts
              large
              columns={1}
              facts={{ 'Due, with tax and before any credit': <Money amount={due} currency={currency} /> }}
            />
          </Paper>
          <Problems problems={charge.error ? [charge.error] : []} />
          <Checkbox label="Use the customer's credit" {...form.getInputProps('applyCredit', { type: 'checkbox' })} />
          <Select label="Payment" allowDeselect={false} data={SETTLEMENTS} {...form.getInputProps('settlement')} />
          {settlement === 'external' && (
            <SimpleGrid cols={2}>
              <DecimalInput
                label="Amount"
                description="All that is open after credit."
                required
                unit={currency}
                {...form.getInputProps('amount')}
              />
              <DayInput label="Received on" maxDate={today} {...form.getInputProps('paidOn')} />
              <TextInput label="Method" placeholder="Bank transfer" {...form.getInputProps('method')} />
              <TextInput label="Reference" {...form.getInputProps('reference')} />
            </SimpleGrid>
          )}
        </>
      )}
    </ConfirmDialog>
  );
}
