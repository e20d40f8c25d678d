import { Alert, Button, Group, Paper, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { Money, Period } from '../../../shared/format/values.js';
import { DecimalInput } from '../../../shared/inputs/decimal-input.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { Problems } from '../../../shared/layout/problems.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { InvoiceDocument, InvoiceRebillDocument } from './invoices.generated.js';
import type { IssuedInvoice } from './issued-invoice.js';

export function Rebill(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: InvoiceDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.invoice}>
      {(invoice) => <RebillForm invoice={{ ...invoice, id }} />}
    </QueryBoundary>
  );
}

function RebillForm({
  invoice: { id, number, currency, lines, creditEntries },
}: {
  invoice: IssuedInvoice;
}): ReactNode {
  const navigate = useNavigate();
  const form = useForm({ initialValues: { reason: '', prices: lines.map(({ totalPrice }) => totalPrice) } });
  const { reason, prices } = form.values;
  const changed = lines.filter(({ totalPrice }, i) => prices[i] !== totalPrice).map((line) => lines.indexOf(line));
  const rebill = useAction(InvoiceRebillDocument, {
    form,
    success: 'Invoice credited and issued again',
    fieldOf: ([, name = '', index]) => (name === 'corrections' ? `prices.${changed[Number(index)]}` : name),
  });
  const back = `/invoices/${id}`;

  async function save(): Promise<void> {
    const corrections = changed.map((i) => ({ lineId: lines[i]?.id ?? '', totalPrice: prices[i] ?? '' }));
    const done = await rebill.run({ input: { invoiceId: id, reason, corrections } });
    if (done?.invoice) await navigate(`/invoices/${done.invoice.id}`);
  }

  return (
    <>
      <PageHeader
        title="Credit and rebill"
        description="A credit note closes this invoice, and a corrected one takes its place. What was paid counts toward it."
        breadcrumbs={[
          { label: 'Invoices', to: '/invoices' },
          { label: number ?? 'Invoice', to: back },
        ]}
      />
      <Paper withBorder p="lg" maw={860}>
        <form onSubmit={form.onSubmit(save)}>
          <Stack>
            {creditEntries.length > 0 && (
              <Alert color="yellow">
                Each line is billed again at the price below. If a credit note has lowered this invoice, take that off
                here too.
              </Alert>
            )}
            <DataTable
              label="Lines"
              rows={lines.map((line, index) => ({ ...line, index }))}
              columns={[
                { header: 'Item', cell: ({ name }) => name },
                {
                  header: 'Period',
                  cell: ({ startDate, endDate }) => <Period startDate={startDate} endDate={endDate ?? startDate} />,
                },
                {
                  header: 'Billed',
                  numeric: true,
                  cell: ({ totalPrice }) => <Money amount={totalPrice} currency={currency} />,
                },
                {
                  header: 'Right price',
                  numeric: true,
                  cell: ({ name, index }) => (
                    <DecimalInput
                      aria-label={`Right price of ${name}`}
                      required
                      unit={currency}
                      w={160}
                      ml="auto"
                      {...form.getInputProps(`prices.${index}`)}
                    />
                  ),
                },
              ]}
            />
            <TextInput
              label="Reason"
              description="The customer reads it on both documents."
              withAsterisk
              {...form.getInputProps('reason')}
            />
            <Problems problems={rebill.problems} />
            <Group justify="flex-end" gap="xs">
              <Button component={Link} to={back} variant="default">
                Cancel
              </Button>
              <Button type="submit" loading={rebill.running}>
                Credit and rebill
              </Button>
            </Group>
          </Stack>
        </form>
      </Paper>
    </>
  );
}
