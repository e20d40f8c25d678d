import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays } from '../../../shared/format/dates.js';
import { Day, Money } from '../../../shared/format/values.js';
import { Section } from '../../../shared/layout/section.js';
import { Delta } from '../../../shared/lines/delta.js';
import { DataTable } from '../../../shared/list/data-table.js';
import type { AmendmentDraftFragment } from './amend.generated.js';

const METRICS = ['mrr', 'arr', 'acv'] as const;

export function Comparison({ quote }: { quote: AmendmentDraftFragment }): ReactNode {
  const { before, metrics, delta, currency } = quote;
  const row = (
    name: string,
    was: string | undefined,
    is: string,
    change: string | null | undefined,
  ): Record<'name' | 'was' | 'is' | 'change', ReactNode> => ({
    name,
    was: <Money amount={was} currency={currency} />,
    is: <Money amount={is} currency={currency} />,
    change: <Delta amount={change} currency={currency} />,
  });
  const lastDay = (endDate: string | null | undefined): ReactNode =>
    endDate ? <Day value={addDays(endDate, -1)} /> : 'No end';
  const rows = [
    row('Total', before?.totalPrice, quote.totalPrice, delta?.tcv),
    ...METRICS.map((name) => row(name.toUpperCase(), before?.metrics[name], metrics[name], delta?.[name])),
    { name: 'Ends', was: lastDay(before?.endDate), is: lastDay(quote.endDate), change: null },
  ];
  return (
    <Section title="Before and after">
      <DataTable
        label="Before and after"
        rows={rows}
        columns={[
          { header: 'Figure', cell: ({ name }) => name },
          { header: 'Before', numeric: true, cell: ({ was }) => was },
          {
            header: 'After',
            numeric: true,
            cell: ({ is }) => (
              <Text span fw={600}>
                {is}
              </Text>
            ),
          },
          { header: 'Difference', numeric: true, cell: ({ change }) => change },
        ]}
      />
    </Section>
  );
}
