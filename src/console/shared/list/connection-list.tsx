import { Button, Divider, Group, Paper, Text } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Loaded } from '../api/use-data.js';
import { EmptyState } from '../layout/empty-state.js';
import { QueryBoundary } from '../layout/query-boundary.js';
import { DataTable, type DataTableProps } from './data-table.js';
import type { PageFragment } from './page.generated.js';
import { SearchBox } from './search-box.js';
import type { ListState } from './use-list.js';

interface Props<Data, Row, Sort extends string> extends Omit<DataTableProps<Row, Sort>, 'rows'> {
  list: ListState<Sort>;
  query: Loaded<Data>;
  pick: (data: Data) => { nodes: Row[]; totalCount: number; pageInfo: PageFragment };
  /** Controls beside the search box. */
  filters?: ReactNode;
  searchable?: boolean;
  /** Shown when there is nothing even without filters. */
  empty: ReactNode;
}

/** A Relay connection as a table with search, filters, sorting and pages. */
export function ConnectionList<Data, Row extends object, Sort extends string>(
  props: Props<Data, Row, Sort>,
): ReactNode {
  const { query, pick, filters, searchable = true, empty, ...table } = props;
  const { list, label } = table;
  const noMatch = (
    <EmptyState
      icon={IconSearch}
      title="Nothing matches"
      action={
        <Button variant="default" onClick={list.clear}>
          Clear search and filters
        </Button>
      }
    />
  );
  return (
    <Paper withBorder aria-busy={query.fetching}>
      {(searchable || filters) && (
        <>
          <Group p="md" gap="sm">
            {searchable && (
              <SearchBox
                label={`Search ${label.toLowerCase()}`}
                value={list.variables.search ?? ''}
                onSearch={(search) => list.set({ search })}
              />
            )}
            {filters}
          </Group>
          <Divider />
        </>
      )}
      <QueryBoundary
        query={query}
        pick={(data) => (pick(data).nodes.length > 0 ? pick(data) : null)}
        empty={list.isFiltered || list.offset > 0 ? noMatch : empty}
      >
        {({ nodes, totalCount, pageInfo: { hasNextPage, endCursor } }) => (
          <>
            <DataTable rows={nodes} {...table} />
            <Divider />
            <Group justify="space-between" px="md" py="sm">
              <Text c="dimmed" className="figure" role="status">
                {(list.offset + 1).toLocaleString()}–{(list.offset + nodes.length).toLocaleString()} of{' '}
                {totalCount.toLocaleString()}
              </Text>
              {(hasNextPage || list.offset > 0) && (
                <Group gap="xs">
                  <Button variant="default" size="xs" disabled={list.offset === 0} onClick={list.previous}>
                    Previous
                  </Button>
                  <Button
                    variant="default"
                    size="xs"
                    disabled={!hasNextPage}
                    onClick={() => endCursor && !query.fetching && list.next(endCursor)}
                  >
                    Next
                  </Button>
                </Group>
              )}
            </Group>
          </>
        )}
      </QueryBoundary>
    </Paper>
  );
}
