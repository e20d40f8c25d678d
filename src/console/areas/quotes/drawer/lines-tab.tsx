import { Box, Group, Paper, Select, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { plotted } from '../../../shared/chart-theme.js';
import { LineTable } from '../../../shared/lines/line-table.js';
import type { PricedLine } from '../../../shared/lines/line.js';
import { Totals } from '../totals.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';
import { BeforeAndAfter } from './overview-tab.js';

const ORDERS: Record<string, (a: PricedLine, b: PricedLine) => number> = {
  'As quoted': () => 0,
  'By name': (a, b) => a.name.localeCompare(b.name),
  'Highest total first': (a, b) => plotted(b.totalPrice) - plotted(a.totalPrice),
};

function sorted(lines: PricedLine[], order: string): PricedLine[] {
  return lines.map((line) => ({ ...line, children: sorted(line.children ?? [], order) })).sort(ORDERS[order]);
}

export function LinesTab({ quote }: { quote: QuoteDetailsFragment }): ReactNode {
  const [order, setOrder] = useState('As quoted');
  return (
    <Stack>
      <Group justify="space-between">
        <Text c="dimmed">Open a total to see how it comes about.</Text>
        <Select
          aria-label="Order of the lines"
          size="xs"
          allowDeselect={false}
          data={Object.keys(ORDERS)}
          value={order}
          onChange={(next) => next && setOrder(next)}
        />
      </Group>
      <Paper withBorder>
        <LineTable lines={sorted(quote.lines, order)} currency={quote.currency} />
      </Paper>
      {quote.amendment ? (
        <BeforeAndAfter quote={quote} />
      ) : (
        <Box w={320} maw="100%" ml="auto" px="md">
          <Totals quote={quote} />
        </Box>
      )}
    </Stack>
  );
}
