import { Box, Group, Text, Tooltip } from '@mantine/core';
import type { ReactNode } from 'react';
import { addDays, formatDay, formatDayAs, formatPeriod } from '../../shared/format/dates.js';
import { formatMoney, formatQuantity } from '../../shared/format/numbers.js';
import { useViewer } from '../../shared/viewer.js';
import type { ContractLineFragment } from './contracts.generated.js';
import { nested } from './nest.js';

import './timeline.css';

const LABEL_WIDTH = 170;
const MOST_TICKS = 8;
const EVERGREEN_DAYS = 180;

/** The first days of evenly spaced months. */
function ticksBetween(start: string, end: string): string[] {
  const months: string[] = [];
  for (let day = `${addDays(start, -1).slice(0, 8)}01`; day < end; day = `${addDays(day, 31).slice(0, 8)}01`)
    if (day >= start) months.push(day);
  const step = Math.ceil(months.length / MOST_TICKS);
  return months.filter((_, i) => i % step === 0);
}

/** A bar for each segment. The table of subscriptions says the same in words. */
export function Timeline({
  subscriptions,
  currency,
}: {
  subscriptions: ContractLineFragment[];
  currency: string;
}): ReactNode {
  const { today } = useViewer();
  const days = subscriptions
    .flatMap(({ startDate, endDate, segments }) => [
      startDate,
      endDate ?? startDate,
      ...segments.map((each) => each.startDate),
    ])
    .sort();
  const [start = today] = days;
  const last = days.at(-1) ?? today;
  const isOpenEnded = subscriptions.some(({ endDate, priceModel }) => !endDate && priceModel !== 'ONE_TIME');
  const end =
    isOpenEnded || last === start ? addDays(isOpenEnded && today > last ? today : last, EVERGREEN_DAYS) : last;
  const at = (day: string): number =>
    (100 * (Date.parse(day) - Date.parse(start))) / (Date.parse(end) - Date.parse(start));
  return (
    <Box className="timeline" role="img" aria-label="The segments of each subscription over time">
      <div className="timeline-scale" style={{ left: LABEL_WIDTH }}>
        {ticksBetween(start, end).map((day) => (
          <div key={day} className="timeline-tick" style={{ left: `${at(day)}%` }}>
            {at(day) < 92 && formatDayAs(day, { month: 'short', year: 'numeric' })}
          </div>
        ))}
        {start <= today && today < end && (
          <div className="timeline-today" style={{ left: `${at(today)}%` }}>
            <span>Today</span>
          </div>
        )}
      </div>
      {nested(subscriptions).map(({ id, name, depth, segments, priceModel, bundled }) => (
        <Group key={id} gap={0} wrap="nowrap" h={36}>
          <Text w={LABEL_WIDTH} pl={depth * 14} pr="xs" fw={depth === 0 ? 500 : 400} truncate>
            {name}
          </Text>
          <Box flex={1} pos="relative" h={26}>
            {segments.map(({ startDate, endDate, quantity, totalPrice }) => {
              const isOnce = priceModel === 'ONE_TIME';
              const label = priceModel === 'USAGE' ? 'By usage' : formatQuantity(quantity);
              const price = priceModel === 'USAGE' || bundled ? null : formatMoney(totalPrice, currency);
              return (
                <Tooltip
                  key={startDate}
                  label={[isOnce ? formatDay(startDate) : formatPeriod(startDate, endDate), label, price]
                    .filter(Boolean)
                    .join(' · ')}
                >
                  <div
                    className="timeline-bar"
                    data-kind={isOnce ? 'once' : price ? 'priced' : 'unpriced'}
                    data-open={!isOnce && !endDate}
                    style={{
                      left: `${at(startDate)}%`,
                      width: isOnce ? undefined : `${at(endDate ?? end) - at(startDate)}%`,
                    }}
                  >
                    {!isOnce && label}
                  </div>
                </Tooltip>
              );
            })}
          </Box>
        </Group>
      ))}
    </Box>
  );
}
