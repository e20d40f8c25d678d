import { Box, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay, formatPeriod } from '../format/dates.js';
import { formatQuantity, formatShare } from '../format/numbers.js';
import { Money, Quantity } from '../format/values.js';
import { DataTable, type Column } from '../list/data-table.js';
import { ChangeChip, Delta } from './delta.js';
import { LinePrice } from './line-price.js';
import { flatten, isZero, type PlacedLine as Row, type PricedLine } from './line.js';

function Product({ line, depth, parent }: Row): ReactNode {
  const hasOwnDates = line.startDate !== parent?.startDate || line.endDate !== parent.endDate;
  const notes = [
    line.offering?.name,
    ...line.attributes.map(({ name, value }) => `${name}: ${value}`),
    line.priceModel === 'ONE_TIME' ? 'One time' : hasOwnDates && formatPeriod(line.startDate, line.endDate),
    line.trialEndDate && `Paid from ${formatDay(line.trialEndDate)}`,
    line.includedQuantity && !isZero(line.includedQuantity) && `${formatQuantity(line.includedQuantity)} included`,
  ];
  return (
    <Box pl={depth * 18} miw={170}>
      <Text fw={depth === 0 ? 600 : 400} td={line.changeState === 'REMOVED' ? 'line-through' : undefined}>
        {line.name}
      </Text>
      <Text size="xs" c="dimmed">
        {notes.filter(Boolean).join(' · ')}
      </Text>
      {line.description && (
        <Text size="xs" c="dimmed">
          {line.description}
        </Text>
      )}
    </Box>
  );
}

/** An amendment shows the quantity before and after, and a quote each step of a ramp. */
function Quantities({ line: { before, quantity, segments, uom } }: Row): ReactNode {
  const steps = before ? [before.quantity, quantity] : segments.map((segment) => segment.quantity);
  const distinct = steps.filter((step, i) => step !== steps[i - 1]);
  return (
    <>
      {distinct.length > 1 ? distinct.map((step) => formatQuantity(step)).join(' → ') : <Quantity value={quantity} />}
      <Text size="xs" c="dimmed">
        {uom}
      </Text>
    </>
  );
}

interface Props {
  /** Top-level lines, selected with `...LineTree`. */
  lines: readonly PricedLine[];
  currency: string;
  label?: string;
}

/** Lines with their options. Those of an amendment show their change, before and after. Each total opens its waterfall. */
export function LineTable({ lines, currency, label = 'Lines' }: Props): ReactNode {
  const rows = flatten(lines);
  const money = (header: string, amount: (line: PricedLine) => string | undefined): Column<Row> => ({
    header,
    numeric: true,
    cell: ({ line }) => <Money amount={line.bundled ? null : amount(line)} currency={currency} />,
  });
  const total = (header: string): Column<Row> => ({
    header,
    numeric: true,
    cell: ({ line }) => <LinePrice line={line} currency={currency} />,
  });
  const product: Column<Row> = { header: 'Product', cell: (row) => <Product {...row} /> };
  const quantity: Column<Row> = { header: 'Quantity', numeric: true, cell: (row) => <Quantities {...row} /> };
  const columns: Column<Row>[] = rows.some(({ line }) => line.changeState)
    ? [
        product,
        { header: 'Change', cell: ({ line }) => line.changeState && <ChangeChip state={line.changeState} /> },
        quantity,
        money('Before', ({ before }) => before?.totalPrice),
        total('After'),
        {
          header: 'Difference',
          numeric: true,
          cell: ({ line }) => <Delta amount={line.delta?.tcv} currency={currency} />,
        },
      ]
    : [
        product,
        quantity,
        money('List unit price', ({ listUnitPrice }) => listUnitPrice),
        money('Subtotal', ({ subtotal }) => subtotal),
        {
          header: 'Discount',
          numeric: true,
          cell: ({ line }) => (isZero(line.discountPercent) ? null : formatShare(line.discountPercent)),
        },
        total('Total'),
      ];
  return <DataTable label={label} rows={rows} columns={columns} />;
}
