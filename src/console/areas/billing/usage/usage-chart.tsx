import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import { CHART_COLORS, CHART_PROPS, plotted } from '../../../shared/chart-theme.js';
import { formatDayAs } from '../../../shared/format/dates.js';
import { formatQuantity } from '../../../shared/format/numbers.js';
import type { UsageMonthFragment } from './usage.generated.js';

const SERIES = [
  { name: 'included', label: 'Included to date', color: CHART_COLORS.main },
  { name: 'overage', label: 'Overage to date', color: CHART_COLORS.decrease },
];

/** Room for the error in a sum of positions. */
const ROUNDING = 1.000001;

/** Each bar is all that was used through its month. The table below it has the exact figures. */
export function UsageChart({
  periods,
  allowance,
}: {
  periods: UsageMonthFragment[];
  allowance?: string | null;
}): ReactNode {
  const data = periods.map(({ startDate, cumulativeQuantity }, i) => {
    const included = periods.slice(0, i + 1).reduce((sum, month) => sum + plotted(month.includedQuantity), 0);
    return {
      month: formatDayAs(startDate, { month: 'short', year: 'numeric' }),
      included,
      overage: Math.max(plotted(cumulativeQuantity) - included, 0),
    };
  });
  // After a trial or a renewal more is included than one allowance, and no one line divides the bars.
  const line = allowance &&
    (data.at(-1)?.included ?? 0) < plotted(allowance) * ROUNDING && {
      y: plotted(allowance),
      label: `Allowance: ${formatQuantity(allowance)}`,
      labelPosition: 'insideBottomLeft' as const,
      color: 'dark.9',
      strokeWidth: 2,
      ifOverflow: 'extendDomain' as const,
    };
  return (
    <div role="img" aria-label="Cumulative usage by month, split into what is included and overage">
      <BarChart
        {...CHART_PROPS}
        h={320}
        type="stacked"
        data={data}
        dataKey="month"
        series={SERIES}
        withLegend
        maxBarWidth={64}
        accessibilityLayer={false}
        referenceLines={line ? [line] : []}
        valueFormatter={(value) => value.toLocaleString()}
        yAxisProps={{
          niceTicks: 'snap125',
          tickFormatter: (value: number) =>
            value.toLocaleString(undefined, { notation: 'compact', maximumSignificantDigits: 3 }),
        }}
      />
    </div>
  );
}
