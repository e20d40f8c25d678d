import { Group, Select, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { optionsOf } from '../../../shared/format/words.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import type { DialogProps } from '../../../shared/layout/use-dialog.js';
import type { IssuedInvoice } from '../invoices/issued-invoice.js';
import { CREDIT_PURPOSES, CREDIT_TYPES } from './credit-types.js';
import { CreditIssueDocument, type CreditType } from './credits.generated.js';

/** For an invoice, or else for any account. */
export function IssueCredit({ invoice, ...dialog }: DialogProps & { invoice?: IssuedInvoice }): ReactNode {
  const navigate = useNavigate();
  const form = useForm({
    initialValues: {
      accountId: invoice?.account?.id ?? null,
      type: (invoice ? 'CREDIT_NOTE' : 'SERVICE') as CreditType,
      amount: '',
      currency: '',
      reason: '',
      expiresOn: null as string | null,
    },
    validate: { accountId: (id: string | null) => (id ? null : 'Choose an account.') },
  });
  const issue = useAction(CreditIssueDocument, { form, success: 'Credit issued' });
  const { accountId, type, amount, currency, reason, expiresOn } = form.values;

  async function confirm(): Promise<unknown> {
    if (form.validate().hasErrors || !accountId) return undefined;
    const done = await issue.run({
      input: {
        accountId,
        invoiceId: invoice?.id,
        type,
        amount,
        reason,
        currency: currency || null,
        expiresOn: type === 'PREPAID' ? expiresOn : null,
      },
    });
    if (done?.credit && !invoice) await navigate(`/credits/${done.credit.id}`);
    return done;
  }

  return (
    <ConfirmDialog
      {...dialog}
      title={invoice ? `Issue credit for ${invoice.number}` : 'Issue credit'}
      confirmLabel="Issue credit"
      action={issue}
      onConfirm={confirm}
    >
      {!invoice && <AccountPicker label="Account" withAsterisk {...form.getInputProps('accountId')} />}
      <Select
        label="Kind"
        description={CREDIT_PURPOSES[type]}
        allowDeselect={false}
        data={optionsOf(CREDIT_TYPES)}
        {...form.getInputProps('type')}
      />
      <Group grow align="flex-start">
        <DecimalInput
          label="Amount"
          description="With any tax."
          required
          unit={invoice?.currency}
          {...form.getInputProps('amount')}
        />
        {!invoice && (
          <TextInput label="Currency" description="Empty for the account's." {...form.getInputProps('currency')} />
        )}
      </Group>
      {type === 'PREPAID' && (
        <DayInput label="Last good day" description="Empty if it never expires." {...form.getInputProps('expiresOn')} />
      )}
      <TextInput
        label="Reason"
        description="The customer reads it on the credit's PDF."
        withAsterisk
        {...form.getInputProps('reason')}
      />
    </ConfirmDialog>
  );
}
