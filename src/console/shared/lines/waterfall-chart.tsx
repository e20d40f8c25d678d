import { Box, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CHART_COLORS, plotted } from '../chart-theme.js';
import { formatDay } from '../format/dates.js';
import { Money } from '../format/values.js';
import type { PricedLine } from './line.js';

const STAGES: Record<PricedLine['waterfall'][number]['stage'], string> = {
  LIST: 'List price',
  TIER_MULTIPLIER: 'Tier',
  ADJUSTMENT: 'Quantity adjustment',
  PRICE_TAG: 'Special price',
  DISCOUNT_TAG: 'Catalog rule',
  FREE_TRIAL: 'Free trial',
  DISCRETIONARY: 'Negotiated',
  PLUGIN: 'Pricing plugin',
  UPLIFT: 'Renewal uplift',
  CUT: 'Ended early',
};

interface Props {
  line: Pick<PricedLine, 'waterfall' | 'totalPrice' | 'segments'>;
  currency: string;
}

/** From list price to total. The bars lie in a table, so each stands beside its full reason and its exact amount. */
export function WaterfallChart({ line: { waterfall, totalPrice, segments }, currency }: Props): ReactNode {
  const levels = [0, ...waterfall.map(({ runningTotal }) => plotted(runningTotal))];
  const low = Math.min(...levels);
  const span = Math.max(...levels) - low || 1;
  const bar = (from: number, to: number, color: string): ReactNode => (
    <Table.Td w="38%" aria-hidden>
      <Box
        h={20}
        miw={2}
        bdrs={3}
        bg={color}
        ml={`${((Math.min(from, to) - low) / span) * 100}%`}
        w={`${(Math.abs(to - from) / span) * 100}%`}
      />
    </Table.Td>
  );
  return (
    <Table aria-label="Price waterfall" horizontalSpacing="xs">
      <Table.Thead>
        <Table.Tr>
          <Table.Th>Step</Table.Th>
          <Table.Td aria-hidden />
          <Table.Th ta="right">Amount</Table.Th>
          <Table.Th ta="right">Running total</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {waterfall.map(({ stage, description, amount, runningTotal, segmentStartDate }, i) => {
          const change = amount.startsWith('-') ? CHART_COLORS.decrease : CHART_COLORS.increase;
          return (
            <Table.Tr key={i}>
              <Table.Td>
                <Text size="xs" c="dimmed">
                  {[
                    !description.startsWith(STAGES[stage]) && STAGES[stage],
                    segments.length > 1 && segmentStartDate && `From ${formatDay(segmentStartDate)}`,
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </Text>
                {description}
              </Table.Td>
              {bar(levels[i] ?? 0, plotted(runningTotal), stage === 'LIST' ? CHART_COLORS.reference : change)}
              <Table.Td ta="right">
                <Money amount={amount} currency={currency} />
              </Table.Td>
              <Table.Td ta="right" c="dimmed">
                <Money amount={runningTotal} currency={currency} />
              </Table.Td>
            </Table.Tr>
          );
        })}
        <Table.Tr fw={600}>
          <Table.Td>Total price</Table.Td>
          {bar(0, plotted(totalPrice), CHART_COLORS.main)}
          <Table.Td />
          <Table.Td ta="right">
            <Money amount={totalPrice} currency={currency} />
          </Table.Td>
        </Table.Tr>
      </Table.Tbody>
    </Table>
  );
}
