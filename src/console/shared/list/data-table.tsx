import { Anchor, Group, Table, UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconSelector } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, type To } from 'react-router';
import { Blank } from '../format/values.js';
import type { ListState } from './use-list.js';

export interface Column<Row, Sort extends string = never> {
  header: string;
  cell: (row: Row) => ReactNode;
  sort?: Sort;
  /** Aligned right, as figures are. */
  numeric?: boolean;
}

export interface DataTableProps<Row, Sort extends string> {
  label: string;
  rows: Row[];
  columns: Column<Row, NoInfer<Sort>>[];
  /** Where the first cell of a row leads. */
  linkTo?: (row: Row) => To;
  list?: ListState<Sort>;
}

export function DataTable<Row extends object, Sort extends string = never>({
  label,
  rows,
  columns,
  linkTo,
  list,
}: DataTableProps<Row, Sort>): ReactNode {
  function heading({ header, sort, numeric }: Column<Row, Sort>): ReactNode {
    const direction = list && sort === list.variables.sortBy ? list.variables.direction : undefined;
    const Arrow = direction ? { ASC: IconArrowUp, DESC: IconArrowDown }[direction] : IconSelector;
    return (
      <Table.Th
        key={header}
        ta={numeric ? 'right' : undefined}
        aria-sort={direction && (direction === 'ASC' ? 'ascending' : 'descending')}
      >
        {sort && list ? (
          <UnstyledButton fz="inherit" fw="inherit" onClick={() => list.sort(sort)}>
            <Group component="span" gap={4} wrap="nowrap">
              {header}
              <Arrow size={14} aria-hidden />
            </Group>
          </UnstyledButton>
        ) : (
          header
        )}
      </Table.Th>
    );
  }
  return (
    <div role="group" aria-label={label} tabIndex={0} style={{ overflowX: 'auto' }}>
      <Table aria-label={label} highlightOnHover={Boolean(linkTo)}>
        <Table.Thead>
          <Table.Tr>{columns.map(heading)}</Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((row, index) => (
            <Table.Tr key={'id' in row ? String(row.id) : index}>
              {columns.map(({ header, cell, numeric }, i) => (
                <Table.Td key={header} ta={numeric ? 'right' : undefined}>
                  {i === 0 && linkTo ? (
                    <Anchor component={Link} to={linkTo(row)} fw={500}>
                      {cell(row)}
                    </Anchor>
                  ) : (
                    (cell(row) ?? <Blank />)
                  )}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </div>
  );
}
