import { Button, Skeleton, Stack } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Loaded } from '../api/use-data.js';
import { EmptyState } from './empty-state.js';
import { Problems } from './problems.js';

interface Props<Data, Value> {
  query: Loaded<Data>;
  /** What to show of the answer. Null and an empty list are shown as `empty`. */
  pick: (data: Data) => Value | null | undefined;
  empty?: ReactNode;
  children: (value: Value) => ReactNode;
}

const NOT_FOUND = (
  <EmptyState title="Nothing found" description="It may have been deleted, or the address may be wrong." />
);

/** The loading, error and empty states of a query. */
export function QueryBoundary<Data, Value>({
  query,
  pick,
  empty = NOT_FOUND,
  children,
}: Props<Data, Value>): ReactNode {
  const { data, error, fetching, retry } = query;
  const tryAgain = (
    <Button variant="default" loading={fetching} onClick={retry}>
      Try again
    </Button>
  );
  const value = data ? pick(data) : undefined;
  if (value !== null && value !== undefined && !(Array.isArray(value) && value.length === 0))
    return (
      <>
        {error && <Problems problems={[error]} />}
        {children(value)}
      </>
    );
  if (error)
    return (
      <div role="alert">
        <EmptyState icon={IconAlertTriangle} title="This could not be loaded" description={error} action={tryAgain} />
      </div>
    );
  if (data) return empty;
  return (
    <Stack role="status" aria-label="Loading" aria-busy p="md">
      {['30%', '100%', '100%', '70%'].map((width, i) => (
        <Skeleton key={i} h={24} w={width} />
      ))}
    </Stack>
  );
}
