import { Button, Menu, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { useDialog } from '../../../shared/layout/use-dialog.js';
import { ApplyCredit } from '../credits/apply-credit.js';
import { IssueCredit } from '../credits/issue-credit.js';
import { isOpen } from './invoice-columns.js';
import { InvoiceCancelDocument } from './invoices.generated.js';
import type { InvoiceDialogProps, IssuedInvoice } from './issued-invoice.js';
import { CollectPayment, RecordPayment } from './payment-dialogs.js';

export function InvoiceActions({ invoice }: { invoice: IssuedInvoice }): ReactNode {
  const [shown, show, dialog] = useDialog<'pay' | 'collect' | 'issue' | 'apply' | 'cancel'>();
  const isCollecting = invoice.collections.some(({ status }) => status === 'PENDING');
  if (invoice.status === 'CANCELED' || invoice.replacedById || (isCollecting && !shown)) return null;
  const open = isOpen(invoice);
  return (
    <>
      <Menu position="bottom-end" withinPortal={false} withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={16} aria-hidden />}>
            More
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {open && <Menu.Item onClick={() => show('collect')}>Collect payment</Menu.Item>}
          {open && <Menu.Item onClick={() => show('apply')}>Apply credit</Menu.Item>}
          <Menu.Item onClick={() => show('issue')}>Issue credit</Menu.Item>
          <Menu.Item component={Link} to={`/invoices/${invoice.id}/rebill`}>
            Credit and rebill
          </Menu.Item>
          {invoice.payments.length === 0 && !invoice.replacesId && (
            <Menu.Item color="red" onClick={() => show('cancel')}>
              Cancel invoice
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {open && <Button onClick={() => show('pay')}>Record payment</Button>}
      {shown === 'pay' && <RecordPayment invoice={invoice} {...dialog} />}
      {shown === 'collect' && <CollectPayment invoice={invoice} {...dialog} />}
      {shown === 'issue' && <IssueCredit invoice={invoice} {...dialog} />}
      {shown === 'apply' && invoice.account && (
        <ApplyCredit invoiceId={invoice.id} accountId={invoice.account.id} currency={invoice.currency} {...dialog} />
      )}
      {shown === 'cancel' && <CancelInvoice invoice={invoice} {...dialog} />}
    </>
  );
}

function CancelInvoice({ invoice, ...dialog }: InvoiceDialogProps): ReactNode {
  const form = useForm({ initialValues: { reason: '' } });
  const cancel = useAction(InvoiceCancelDocument, { form, success: 'Invoice canceled' });
  return (
    <ConfirmDialog
      {...dialog}
      title={`Cancel ${invoice.number}?`}
      confirmLabel="Withdraw invoice"
      danger
      action={cancel}
      onConfirm={() => cancel.run({ id: invoice.id, ...form.values })}
    >
      <Text>
        Any credit on it goes back, and the next run bills its charges again. To bill less, issue a credit instead.
      </Text>
      <TextInput label="Reason" withAsterisk data-autofocus {...form.getInputProps('reason')} />
    </ConfirmDialog>
  );
}
