import { Button, Divider, Stack, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { Day, Money } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { useDialog, type DialogProps } from '../../../shared/layout/use-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { BilledLines } from '../billed-lines.js';
import { PdfButton } from '../pdf-button.js';
import { AccountLink, RecordLink } from '../record-link.js';
import { ApplyCredit } from './apply-credit.js';
import { CreditDocument, CreditExpireDocument, type CreditDetailsFragment } from './credits.generated.js';
import { LedgerEntries } from './ledger-entries.js';

const ORIGINS = { BILLING: 'A billing run', MANUAL: 'By hand', PURCHASE: 'A purchase', REBILL: 'A rebill' };

export function CreditPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: CreditDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.credit}>
      {(credit) => <CreditView credit={credit} />}
    </QueryBoundary>
  );
}

function CreditView({ credit }: { credit: CreditDetailsFragment }): ReactNode {
  const { can } = useViewer();
  const [shown, show, dialog] = useDialog<'apply' | 'expire'>();
  const { id, number, currency, account, type, invoiceId } = credit;
  const isUsable = can('billing:write') && credit.status === 'AVAILABLE';
  const money = (amount: string): ReactNode => <Money amount={amount} currency={currency} />;
  return (
    <>
      <PageHeader
        title={number}
        description={<AccountLink account={account} />}
        breadcrumbs={[{ label: 'Credits', to: '/credits' }]}
        status={<StatusChip status={credit.status} />}
        actions={
          <>
            <PdfButton path={`/credits/${id}`} number={number} />
            {isUsable && type === 'PREPAID' && (
              <Button variant="default" onClick={() => show('expire')}>
                Set expiry
              </Button>
            )}
            {isUsable && <Button onClick={() => show('apply')}>Apply to an invoice</Button>}
          </>
        }
      />
      <Stack>
        <Section title="Summary">
          <Stack gap="lg">
            <Facts
              large
              columns={4}
              facts={{
                Amount: money(credit.amount),
                'Included tax': money(credit.taxAmount),
                Left: money(credit.balance),
              }}
            />
            <Divider />
            <Facts
              columns={4}
              facts={{
                Kind: humanize(type),
                Date: <Day value={credit.creditDate} />,
                Origin: ORIGINS[credit.origin],
                'Issued by': credit.actorName,
                Reason: credit.reason,
                ...(type === 'PREPAID' && {
                  'Last good day': credit.expiresOn ? <Day value={credit.expiresOn} /> : 'Never expires',
                }),
                ...(invoiceId && {
                  'Issued for': <RecordLink to={`/invoices/${invoiceId}`}>Open the invoice</RecordLink>,
                }),
              }}
            />
          </Stack>
        </Section>
        <Section title="Ledger">
          {credit.entries.length > 0 ? (
            <LedgerEntries entries={credit.entries} other="invoice" />
          ) : (
            <Text c="dimmed">Nothing is used yet. It goes to the next invoice that it can pay for.</Text>
          )}
        </Section>
        {credit.lines.length > 0 && (
          <Section title="Lines">
            <BilledLines lines={credit.lines} currency={currency} />
          </Section>
        )}
      </Stack>
      {shown === 'apply' && <ApplyCredit creditId={id} accountId={account.id} currency={currency} {...dialog} />}
      {shown === 'expire' && <ExpireCredit credit={credit} {...dialog} />}
    </>
  );
}

function ExpireCredit({ credit, ...dialog }: DialogProps & { credit: CreditDetailsFragment }): ReactNode {
  const form = useForm({ initialValues: { expiresOn: credit.expiresOn, reason: '' } });
  const expire = useAction(CreditExpireDocument, { form, success: 'Credit updated' });
  const endsNow = !form.values.expiresOn;
  return (
    <ConfirmDialog
      {...dialog}
      title={`Set the expiry of ${credit.number}`}
      confirmLabel={endsNow ? 'End credit now' : 'Save expiry'}
      danger={endsNow}
      action={expire}
      onConfirm={() => expire.run({ id: credit.id, ...form.values })}
    >
      <DayInput
        label="Last good day"
        description="Without a day, what is left lapses now."
        {...form.getInputProps('expiresOn')}
      />
      <TextInput label="Reason" withAsterisk {...form.getInputProps('reason')} />
    </ConfirmDialog>
  );
}
