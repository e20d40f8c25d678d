import { Anchor, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChartBar } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatPeriod } from '../format/dates.js';
import { formatMoney } from '../format/numbers.js';
import { Money, Period, Quantity } from '../format/values.js';
import { Facts } from '../layout/section.js';
import { DataTable } from '../list/data-table.js';
import type { PricedLine } from './line.js';
import { WaterfallChart } from './waterfall-chart.js';

interface Props {
  line: PricedLine;
  currency: string;
}

/** A line's total, as a button that opens its waterfall. */
export function LinePrice({ line, currency }: Props): ReactNode {
  const [opened, { open, close }] = useDisclosure();
  const price = line.bundled
    ? 'Included'
    : line.priceModel === 'USAGE'
      ? 'By usage'
      : formatMoney(line.totalPrice, currency);
  return (
    <>
      <Anchor
        component="button"
        type="button"
        fw={500}
        onClick={open}
        aria-label={`${price}: explain the price of ${line.name}`}
      >
        <Group component="span" gap={6} wrap="nowrap" className="figure">
          {price}
          <IconChartBar size={15} aria-hidden />
        </Group>
      </Anchor>
      <Modal opened={opened} onClose={close} title={`How ${line.name} is priced`} size={860} centered>
        <Explanation line={line} currency={currency} />
      </Modal>
    </>
  );
}

function Explanation({ line, currency }: Props): ReactNode {
  return (
    <Stack>
      <Facts
        columns={4}
        facts={{
          Quantity: <Quantity value={line.quantity} unit={line.uom} />,
          'List unit price': <Money amount={line.listUnitPrice} currency={currency} />,
          'Net unit price': <Money amount={line.netUnitPrice} currency={currency} />,
          Period: formatPeriod(line.startDate, line.endDate),
        }}
      />
      {line.bundled && <Text c="dimmed">It comes with its bundle, at no cost.</Text>}
      {line.priceModel === 'USAGE' && (
        <Text c="dimmed">Usage is billed as it is recorded, and adds nothing to the quote.</Text>
      )}
      {line.waterfall.length > 0 && <WaterfallChart line={line} currency={currency} />}
      {line.segments.length > 1 && (
        <DataTable
          label="Periods"
          rows={line.segments}
          columns={[
            { header: 'Period', cell: ({ startDate, endDate }) => <Period startDate={startDate} endDate={endDate} /> },
            { header: 'Quantity', numeric: true, cell: ({ quantity }) => <Quantity value={quantity} /> },
            {
              header: 'Net unit price',
              numeric: true,
              cell: (row) => <Money amount={row.netUnitPrice} currency={currency} />,
            },
            { header: 'Total', numeric: true, cell: (row) => <Money amount={row.totalPrice} currency={currency} /> },
          ]}
        />
      )}
    </Stack>
  );
}
