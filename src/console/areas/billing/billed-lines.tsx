import { ActionIcon, Group, Table, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown, IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Day, Money, Percent, Period, Quantity } from '../../shared/format/values.js';
import { StatusChip } from '../../shared/layout/status-chip.js';
import type { BilledLineFragment } from './invoices/invoices.generated.js';

const KINDS = { ONE_TIME: 'One-time', RECURRING: null, USAGE: 'Usage', TRUE_UP: 'True-up', DRAWDOWN: 'Drawdown' };

/** The lines of an invoice, a credit note or a preview. Each opens to show how its price came about. */
export function BilledLines({ lines, currency }: { lines: BilledLineFragment[]; currency: string }): ReactNode {
  return (
    <div role="group" aria-label="Lines" tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Item</Table.Th>
            {['Quantity', 'Amount', 'Tax', 'Total'].map((header) => (
              <Table.Th key={header} ta="right">
                {header}
              </Table.Th>
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {lines.map((line, i) => (
            <LineRows key={line.id ?? i} line={line} currency={currency} />
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}

function LineRows({ line, currency }: { line: BilledLineFragment; currency: string }): ReactNode {
  const [opened, { toggle }] = useDisclosure();
  const Chevron = opened ? IconChevronDown : IconChevronRight;
  const kind = KINDS[line.kind];
  return (
    <>
      <Table.Tr>
        <Table.Td>
          <Group gap={6} wrap="nowrap" align="flex-start">
            <ActionIcon
              variant="subtle"
              color="gray"
              size="sm"
              aria-label={`Explain ${line.name}`}
              aria-expanded={opened}
              onClick={toggle}
            >
              <Chevron size={16} aria-hidden />
            </ActionIcon>
            <div>
              <Group gap={6}>
                <Text fw={500}>{line.name}</Text>
                {kind && <StatusChip status={line.kind} label={kind} />}
                {line.isCorrection && <StatusChip status="CORRECTION" tone="info" />}
              </Group>
              <Text size="xs" c="dimmed">
                {line.endDate ? (
                  <Period startDate={line.startDate} endDate={line.endDate} />
                ) : (
                  <Day value={line.startDate} />
                )}
              </Text>
            </div>
          </Group>
        </Table.Td>
        <Table.Td ta="right">
          <Quantity value={line.quantity} />
        </Table.Td>
        <Table.Td ta="right">
          <Money amount={line.totalPrice} currency={currency} />
        </Table.Td>
        <Table.Td ta="right">
          <Money amount={line.taxAmount} currency={currency} />
          {line.tax && (
            <Text size="xs" c="dimmed">
              <Percent value={line.tax.percent} />
              {line.tax.mode === 'INCLUSIVE' && ' included'}
            </Text>
          )}
        </Table.Td>
        <Table.Td ta="right" fw={500}>
          <Money amount={line.totalAmount} currency={currency} />
        </Table.Td>
      </Table.Tr>
      {opened &&
        line.explanation.map(({ description, amount, part }, i) => (
          <Table.Tr key={i} bg="gray.0">
            <Table.Td colSpan={2} pl={44} py={6}>
              {description}
              {part && (
                <Text size="xs" c="dimmed">
                  <Period startDate={part.startDate} endDate={part.endDate} />
                </Text>
              )}
            </Table.Td>
            <Table.Td ta="right" py={6}>
              <Money amount={amount} currency={currency} />
            </Table.Td>
            <Table.Td colSpan={2} />
          </Table.Tr>
        ))}
    </>
  );
}
