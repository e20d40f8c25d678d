import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';

import type { TypedDocumentNode } from 'urql';

interface Props<Data, Row> {
  query: TypedDocumentNode<Data, { id: string }>;
  pick: (data: Data) => Row | null | undefined;
  /** Gets no record where the URL names none. */
  children: (record?: Row) => ReactNode;
}

/** Loads the record that the URL names. */
export function RecordScreen<Data, Row>({ query, pick, children }: Props<Data, Row>): ReactNode {
  const { id } = useParams();
  const loaded = useData({ query, variables: { id: id ?? '' }, pause: !id });
  return id ? (
    <QueryBoundary query={loaded} pick={pick}>
      {children}
    </QueryBoundary>
  ) : (
    children()
  );
}
