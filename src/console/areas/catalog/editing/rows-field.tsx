import { ActionIcon, Button, Group, Paper, Stack, Table, Text } from '@mantine/core';
import { IconArrowUp, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { capitalized } from '../labels.js';
import { useCatalogForm, useField } from './form-context.js';

interface ListProps<Row> {
  name: string;
  /** What one row is called, such as "tier". */
  noun: string;
  blank: Row;
}

export interface RowColumn {
  header: string;
  /** The field of the row. */
  field: string;
  input: (props: { name: string; 'aria-label': string }, isLast: boolean) => ReactNode;
}

function AddButton<Row>({ name, noun, blank }: ListProps<Row>): ReactNode {
  const { value, onChange } = useField<Row[]>(name);
  return (
    <Button
      variant="default"
      size="xs"
      style={{ alignSelf: 'flex-start' }}
      leftSection={<IconPlus size={14} aria-hidden />}
      onClick={() => onChange([...value, structuredClone(blank)])}
    >
      Add {noun}
    </Button>
  );
}

function RowButtons({
  name,
  noun,
  index,
  ordered,
}: {
  name: string;
  noun: string;
  index: number;
  ordered?: boolean;
}): ReactNode {
  const form = useCatalogForm();
  return (
    <Group gap={0} wrap="nowrap" justify="flex-end">
      {ordered && index > 0 && (
        <ActionIcon
          variant="subtle"
          color="gray"
          size={36}
          aria-label={`Move ${noun} ${index + 1} up`}
          onClick={() => form.reorderListItem(name, { from: index, to: index - 1 })}
        >
          <IconArrowUp size={16} aria-hidden />
        </ActionIcon>
      )}
      <ActionIcon
        variant="subtle"
        color="gray"
        size={36}
        aria-label={`Remove ${noun} ${index + 1}`}
        onClick={() => form.removeListItem(name, index)}
      >
        <IconTrash size={16} aria-hidden />
      </ActionIcon>
    </Group>
  );
}

/** A list of small objects as a table of inputs. */
export function RowsField<Row>({
  columns,
  ordered,
  ...list
}: ListProps<Row> & { columns: RowColumn[]; ordered?: boolean }): ReactNode {
  const { name, noun } = list;
  const rows = useField<Row[]>(name).value;
  return (
    <Stack gap="xs">
      {rows.length > 0 && (
        <Table
          aria-label={`${capitalized(noun)}s`}
          withRowBorders={false}
          layout="fixed"
          horizontalSpacing={0}
          verticalSpacing={4}
        >
          <Table.Thead>
            <Table.Tr>
              {columns.map(({ header }) => (
                <Table.Th key={header}>{header}</Table.Th>
              ))}
              <Table.Td w={ordered ? 72 : 36} />
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {rows.map((_, i) => (
              <Table.Tr key={i} style={{ verticalAlign: 'top' }}>
                {columns.map(({ header, field, input }) => (
                  <Table.Td key={header} pr={8}>
                    {input(
                      { name: `${name}.${i}.${field}`, 'aria-label': `${header}, ${noun} ${i + 1}` },
                      i === rows.length - 1,
                    )}
                  </Table.Td>
                ))}
                <Table.Td>
                  <RowButtons name={name} noun={noun} index={i} ordered={ordered} />
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      <AddButton {...list} />
    </Stack>
  );
}

/** A list of larger objects, each in a box. `at` is the start of its fields' names. */
export function CardsField<Row>({
  children,
  ...list
}: ListProps<Row> & { children: (at: string, row: Row) => ReactNode }): ReactNode {
  const { name, noun } = list;
  return (
    <Stack gap="sm">
      {useField<Row[]>(name).value.map((row, i) => (
        <Paper key={i} role="group" aria-label={`${capitalized(noun)} ${i + 1}`} withBorder px="md" pb="md" pt={6}>
          <Group justify="space-between">
            <Text fw={600}>
              {capitalized(noun)} {i + 1}
            </Text>
            <RowButtons name={name} noun={noun} index={i} />
          </Group>
          <Stack>{children(`${name}.${i}.`, row)}</Stack>
        </Paper>
      ))}
      <AddButton {...list} />
    </Stack>
  );
}
