import { Pagination, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';

const PAGE_SIZE = 50;

/** A file may have many thousands of errors or changes. */
export function Paged<Row>({
  label,
  rows,
  children,
}: {
  label: string;
  rows: Row[];
  children: (page: Row[]) => ReactNode;
}): ReactNode {
  const [wanted, setWanted] = useState(1);
  const total = Math.ceil(rows.length / PAGE_SIZE);
  const page = Math.min(wanted, total);
  return (
    <Stack>
      {children(rows.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE))}
      {total > 1 && (
        <Pagination
          role="navigation"
          aria-label={`Pages of ${label}`}
          total={total}
          value={page}
          onChange={setWanted}
          getControlProps={(control) => ({ 'aria-label': `${control} page` })}
        />
      )}
    </Stack>
  );
}
