import { Button, Group, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { useData } from '../../../shared/api/use-data.js';
import { plotted } from '../../../shared/chart-theme.js';
import { formatDayAs } from '../../../shared/format/dates.js';
import { Period, Quantity } from '../../../shared/format/values.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { useViewer } from '../../../shared/viewer.js';
import { RecordLink } from '../record-link.js';
import { UsageChart } from './usage-chart.js';
import { UsageAllowancesDocument, UsageRepriceDocument, type UsageOfAccountQuery } from './usage.generated.js';

type Report = UsageOfAccountQuery['accountUsageReport'][number];

export function UsageReport({ report }: { report: Report }): ReactNode {
  const { can } = useViewer();
  const { contractId, subscriptionId, name, uom, periods } = report;
  const query = useData({ query: UsageAllowancesDocument, variables: { contractId } });
  const [repricing, dialog] = useDisclosure();
  const reprice = useAction(UsageRepriceDocument, { success: 'Usage repriced' });
  const last = periods.at(-1);
  const firstOver = periods.find(({ overageQuantity }) => plotted(overageQuantity) > 0);
  return (
    <QueryBoundary query={query} pick={(data) => data.contract}>
      {({ number, subscriptions }) => {
        const { includedQuantity, includedPer } = subscriptions.find(({ id }) => id === subscriptionId) ?? {};
        const perPeriod = includedPer === 'PERIOD';
        return (
          <>
            <Section
              title={name}
              actions={
                <Group gap="md">
                  <RecordLink to={`/contracts/${contractId}`}>{number}</RecordLink>
                  {can('billing:write') && (
                    <Button variant="default" size="xs" onClick={dialog.open}>
                      Reprice
                    </Button>
                  )}
                </Group>
              }
            >
              <Stack gap="xl">
                <Facts
                  large
                  columns={4}
                  facts={{
                    'Used to date': <Quantity value={last?.cumulativeQuantity ?? '0'} />,
                    [perPeriod ? 'Allowance per billing period' : 'Allowance for the term']: includedQuantity ? (
                      <Quantity value={includedQuantity} />
                    ) : (
                      'None'
                    ),
                    'First overage': firstOver
                      ? formatDayAs(firstOver.startDate, { month: 'long', year: 'numeric' })
                      : 'None',
                    Unit: uom,
                  }}
                />
                {last ? (
                  <UsageChart periods={periods} allowance={perPeriod ? null : includedQuantity} />
                ) : (
                  <Text c="dimmed">No usage is recorded yet.</Text>
                )}
              </Stack>
            </Section>
            {last && (
              <Section title="By month">
                <DataTable
                  label="Usage by month"
                  rows={periods}
                  columns={[
                    {
                      header: 'Month',
                      cell: ({ startDate, endDate }) => <Period startDate={startDate} endDate={endDate} />,
                    },
                    { header: 'Included', numeric: true, cell: (month) => <Quantity value={month.includedQuantity} /> },
                    { header: 'Overage', numeric: true, cell: (month) => <Quantity value={month.overageQuantity} /> },
                    {
                      header: 'Used in the month',
                      numeric: true,
                      cell: (month) => <Quantity value={month.quantity} />,
                    },
                    {
                      header: 'Used to date',
                      numeric: true,
                      cell: (month) => <Quantity value={month.cumulativeQuantity} />,
                    },
                  ]}
                />
              </Section>
            )}
            <ConfirmDialog
              opened={repricing}
              onClose={dialog.close}
              title={`Reprice ${name}?`}
              confirmLabel="Reprice usage"
              action={reprice}
              onConfirm={() => reprice.run({ subscriptionId })}
            >
              <Text>
                Periods that are not billed yet take the catalog's current price. The allowance and the agreed discount
                stay.
              </Text>
            </ConfirmDialog>
          </>
        );
      }}
    </QueryBoundary>
  );
}
