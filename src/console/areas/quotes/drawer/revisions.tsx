import { Group, Select, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { formatMoney } from '../../../shared/format/numbers.js';
import { Money } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Section } from '../../../shared/layout/section.js';
import { ChangeChip, Delta } from '../../../shared/lines/delta.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { Changes } from './changes.js';
import { QuoteComparisonDocument, type QuoteDetailsFragment } from './drawer.generated.js';

type Revision = Pick<QuoteDetailsFragment, 'revision' | 'status' | 'totalPrice' | 'currency'>;

/** Compares any two revisions, at first the last two. */
export function Revisions({ quote, earlier }: { quote: QuoteDetailsFragment; earlier: Revision[] }): ReactNode {
  const all = [...earlier, quote];
  const [from, setFrom] = useState(earlier.at(-1)?.revision ?? null);
  const [to, setTo] = useState(quote.revision);
  const query = useData({ query: QuoteComparisonDocument, variables: { id: quote.id ?? '', from, to } });
  const currencyOf = (number: number | null): string =>
    all.find(({ revision }) => revision === number)?.currency ?? quote.currency;
  const choice = {
    flex: 1,
    allowDeselect: false,
    data: all.map(({ revision, status, totalPrice, currency }) => ({
      value: String(revision),
      label: `Revision ${revision} · ${humanize(status)} · ${formatMoney(totalPrice, currency)}`,
    })),
  };
  return (
    <Section title="Revisions">
      <Group mb="sm">
        <Select label="Compare" {...choice} value={String(from)} onChange={(value) => setFrom(Number(value))} />
        <Select label="With" {...choice} value={String(to)} onChange={(value) => setTo(Number(value))} />
      </Group>
      <QueryBoundary query={query} pick={(data) => data.quote?.comparison}>
        {({ lines, changes, totalPriceDelta }) => (
          <Stack gap={4}>
            <DataTable
              label="Comparison"
              rows={lines}
              columns={[
                {
                  header: 'Product',
                  cell: (line) => (
                    <>
                      {(line.after ?? line.before)?.name}
                      <Changes changes={line.changes} except="totalPrice" />
                    </>
                  ),
                },
                { header: 'Change', cell: ({ changeState }) => <ChangeChip state={changeState} /> },
                {
                  header: `Revision ${from}`,
                  numeric: true,
                  cell: ({ before }) => <Money amount={before?.totalPrice} currency={currencyOf(from)} />,
                },
                {
                  header: from === to ? 'The same' : `Revision ${to}`,
                  numeric: true,
                  cell: ({ after }) => <Money amount={after?.totalPrice} currency={currencyOf(to)} />,
                },
              ]}
            />
            <Changes changes={changes} except="totalPrice" />
            <Text fw={600} ta="right" px="md">
              Difference in total price: <Delta amount={totalPriceDelta} currency={currencyOf(to)} />
            </Text>
          </Stack>
        )}
      </QueryBoundary>
    </Section>
  );
}
