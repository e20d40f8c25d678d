import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../shared/format/dates.js';
import { formatQuantity } from '../../shared/format/numbers.js';
import { Money, Period, Quantity } from '../../shared/format/values.js';
import { humanize } from '../../shared/format/words.js';
import { isZero } from '../../shared/lines/line.js';
import { DataTable } from '../../shared/list/data-table.js';
import { useViewer } from '../../shared/viewer.js';
import { RecordLink } from '../billing/record-link.js';
import type { ContractLineFragment } from './contracts.generated.js';
import { nested } from './nest.js';

interface Props {
  subscriptions: ContractLineFragment[];
  currency: string;
  /** For links to the usage report. */
  accountId?: string;
}

function notesOn(line: ContractLineFragment): string {
  const billing = `${humanize(line.billingPeriod)}, ${humanize(line.billingTiming).toLowerCase()}`;
  return [
    line.uom,
    line.priceModel === 'ONE_TIME' ? 'One time' : !line.bundled && billing,
    line.includedQuantity && !isZero(line.includedQuantity) && `${formatQuantity(line.includedQuantity)} included`,
    line.trialEndDate && `Paid from ${formatDay(line.trialEndDate)}`,
    line.autoRenew && 'Renews by itself',
    line.endedEarly && 'Ended early',
  ]
    .filter(Boolean)
    .join(' · ');
}

export function SubscriptionTable({ subscriptions, currency, accountId }: Props): ReactNode {
  const { can } = useViewer();
  const eachSegment =
    (cell: (segment: ContractLineFragment['segments'][number], line: ContractLineFragment) => ReactNode) =>
    (line: ContractLineFragment): ReactNode =>
      line.segments.map((segment) => <div key={segment.startDate}>{cell(segment, line)}</div>);
  const isPriced = ({ bundled, priceModel }: ContractLineFragment): boolean => !bundled && priceModel !== 'USAGE';

  function total(line: ContractLineFragment): ReactNode {
    if (isPriced(line))
      return (
        <Text span fw={500}>
          <Money amount={line.totalPrice} currency={currency} />
        </Text>
      );
    if (line.priceModel !== 'USAGE') return 'Included';
    return accountId && can('billing:read') ? (
      <RecordLink to={`/usage?account=${accountId}&subscription=${line.id}`}>By usage</RecordLink>
    ) : (
      'By usage'
    );
  }

  return (
    <DataTable
      label="Subscriptions"
      rows={nested(subscriptions)}
      columns={[
        {
          header: 'Product',
          cell: (line) => (
            <Box pl={line.depth * 18} miw={150}>
              <Text fw={line.depth === 0 ? 600 : 400}>{line.name}</Text>
              <Text size="xs" c="dimmed">
                {notesOn(line)}
              </Text>
            </Box>
          ),
        },
        {
          header: 'Segments',
          cell: eachSegment(({ startDate, endDate }, { priceModel }) => (
            <Period startDate={startDate} endDate={priceModel === 'ONE_TIME' ? startDate : endDate} />
          )),
        },
        {
          header: 'Quantity',
          numeric: true,
          cell: eachSegment(({ quantity }, { priceModel }) => (
            <Quantity value={priceModel === 'USAGE' ? null : quantity} />
          )),
        },
        {
          header: 'MRR',
          numeric: true,
          cell: eachSegment(({ mrr }, line) => (
            <Money amount={isPriced(line) && line.priceModel !== 'ONE_TIME' ? mrr : null} currency={currency} />
          )),
        },
        { header: 'Total', numeric: true, cell: total },
      ]}
    />
  );
}
