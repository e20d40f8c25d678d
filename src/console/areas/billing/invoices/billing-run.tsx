import { Alert, Button, Group, Paper, SimpleGrid, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { Money } from '../../../shared/format/values.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { Problems } from '../../../shared/layout/problems.js';
import { Section } from '../../../shared/layout/section.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { RecordLink } from '../record-link.js';
import { INVOICE_COLUMNS } from './invoice-columns.js';
import {
  BillingRunDocument,
  type BillingRunMutation,
  type InvoiceRowFragment,
  type InvoiceSort,
} from './invoices.generated.js';

type Outcome = BillingRunMutation['billingRun'];

export function BillingRun(): ReactNode {
  const { today } = useViewer();
  const [params] = useSearchParams();
  const [outcome, setOutcome] = useState<Outcome>();
  const form = useForm({
    initialValues: { targetDate: today, accountId: params.get('account') },
    validate: { targetDate: (day) => (day ? null : 'Enter a day.') },
  });
  const run = useAction(BillingRunDocument, { form });
  return (
    <>
      <PageHeader
        title="Billing run"
        description="Invoices what is due by a day and is not billed yet. Repeating a run adds nothing."
        breadcrumbs={[{ label: 'Invoices', to: '/invoices' }]}
      />
      <Stack>
        <Paper withBorder p="lg">
          <form onSubmit={form.onSubmit(async (input) => setOutcome(await run.run({ input })))}>
            <Stack maw={640}>
              <SimpleGrid cols={{ base: 1, xs: 2 }}>
                <DayInput label="Bill through" withAsterisk {...form.getInputProps('targetDate')} />
                <AccountPicker label="Account" placeholder="All accounts" {...form.getInputProps('accountId')} />
              </SimpleGrid>
              {form.values.targetDate > today && (
                <Alert color="yellow">
                  This day is still to come, so the run also issues invoices that are not due yet.
                </Alert>
              )}
              <Problems problems={run.problems} />
              <Group>
                <Button type="submit" loading={run.running}>
                  Run billing
                </Button>
              </Group>
            </Stack>
          </form>
        </Paper>
        <Stack aria-live="polite">{outcome && <RunOutcome outcome={outcome} />}</Stack>
      </Stack>
    </>
  );
}

function RunOutcome({ outcome }: { outcome: Outcome }): ReactNode {
  const { invoices, invoiceCount, credits, creditCount, failures } = outcome;
  if (invoiceCount + creditCount + failures.length === 0)
    return (
      <Paper withBorder>
        <EmptyState
          icon={IconCheck}
          title="Nothing was due"
          description="Everything through this day is billed already."
        />
      </Paper>
    );
  return (
    <>
      {failures.length > 0 && (
        <Section title="Not billed">
          <DataTable
            label="Failures"
            rows={failures}
            columns={[
              { header: 'Why', cell: ({ message }) => message },
              {
                header: 'Account',
                cell: ({ accountId }) => <RecordLink to={`/accounts/${accountId}`}>Open the account</RecordLink>,
              },
            ]}
          />
        </Section>
      )}
      {invoiceCount > 0 && (
        <Section
          title={`Invoices issued: ${invoiceCount.toLocaleString()}`}
          actions={invoiceCount > invoices.length && <RecordLink to="/invoices?sort=CREATED_AT">See all</RecordLink>}
        >
          <DataTable<InvoiceRowFragment, InvoiceSort>
            label="Invoices"
            rows={invoices}
            columns={INVOICE_COLUMNS}
            linkTo={({ id }) => `/invoices/${id}`}
          />
        </Section>
      )}
      {creditCount > 0 && (
        <Section
          title={`Credit notes issued: ${creditCount.toLocaleString()}`}
          actions={creditCount > credits.length && <RecordLink to="/credits">See all</RecordLink>}
        >
          <DataTable
            label="Credit notes"
            rows={credits}
            linkTo={({ id }) => `/credits/${id}`}
            columns={[
              { header: 'Number', cell: ({ number }) => number },
              { header: 'Account', cell: ({ account }) => account.name },
              { header: 'Reason', cell: ({ reason }) => reason },
              {
                header: 'Amount',
                numeric: true,
                cell: ({ amount, currency }) => <Money amount={amount} currency={currency} />,
              },
            ]}
          />
        </Section>
      )}
    </>
  );
}
