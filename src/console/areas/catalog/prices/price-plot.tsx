import { LineChart } from '@mantine/charts';
import { Paper, Skeleton, Stack, Text, Title, VisuallyHidden } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { CHART_COLORS, CHART_PROPS, plotted } from '../../../shared/chart-theme.js';
import { formatMoney, formatQuantity } from '../../../shared/format/numbers.js';
import { forItsMethod, type PriceTerms } from './price-terms.js';
import { CatalogPriceCurveDocument } from './prices.generated.js';

interface Point {
  quantity: string;
  total: string;
}

/** The server prices what is typed, saved or not. */
export function PricePlot({ sku, price }: { sku: string; price: PriceTerms }): ReactNode {
  // Half-typed attributes and dates have no bearing on the curve.
  const typed = JSON.stringify({ ...forItsMethod(price), attributes: [], effectiveFrom: null, effectiveThrough: null });
  const [settled] = useDebouncedValue(typed, 300);
  const input = JSON.parse(settled) as PriceTerms;
  const isBegun = Boolean(
    input.uom && (input.listPrice ?? input.formula ?? input.tiers.find((tier) => tier.unitPrice ?? tier.flatPrice)),
  );
  const { data, error, fetching } = useData({
    query: CatalogPriceCurveDocument,
    variables: { sku, input },
    pause: !isBegun,
  });
  const { points, errors = [] } = data?.priceCurve ?? {};
  const obstacle = isBegun ? (error ?? errors[0]?.message) : 'Choose a unit and enter a price.';
  return (
    <Stack gap="xs" aria-busy={fetching || typed !== settled}>
      <div>
        <Title order={3}>Price against quantity</Title>
        <Text size="xs" c="dimmed">
          The total for one period, before tags, discounts and tax.
        </Text>
      </div>
      {obstacle ? (
        <Paper bg="gray.0" p="lg">
          <Text c="dimmed" ta="center">
            Nothing to plot yet. {obstacle}
          </Text>
        </Paper>
      ) : points ? (
        <Curve points={points} currency={input.currency} unit={input.uom} />
      ) : (
        <Skeleton h={CHART_PROPS.h} />
      )}
    </Stack>
  );
}

function Curve({ points, currency, unit }: { points: Point[]; currency: string; unit: string }): ReactNode {
  const describe = ({ quantity, total }: Point): string =>
    `${formatQuantity(quantity)} × ${unit}: ${formatMoney(total, currency)}`;
  const moneyTick = new Intl.NumberFormat(undefined, {
    style: 'currency',
    currency,
    notation: 'compact',
    maximumSignificantDigits: 3,
  });
  return (
    <>
      <LineChart
        {...CHART_PROPS}
        aria-hidden
        accessibilityLayer={false}
        data={points.map((point) => ({ x: plotted(point.quantity), y: plotted(point.total), text: describe(point) }))}
        dataKey="x"
        series={[{ name: 'y', color: CHART_COLORS.main }]}
        curveType="linear"
        withDots={false}
        xAxisLabel="Quantity"
        xAxisProps={{
          type: 'number',
          interval: 'preserveEnd',
          tickFormatter: (value: number) => value.toLocaleString(),
        }}
        yAxisProps={{ tickFormatter: (value: number) => moneyTick.format(value) }}
        tooltipProps={{
          content: ({ payload }) => (
            <Paper withBorder shadow="sm" px="sm" py={6} className="figure">
              {(payload[0]?.payload as { text: string } | undefined)?.text}
            </Paper>
          ),
        }}
      />
      <VisuallyHidden component="ul" aria-label="Points of the plot">
        {points.map((point) => (
          <li key={point.quantity}>{describe(point)}</li>
        ))}
      </VisuallyHidden>
    </>
  );
}
