import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { CatalogProductNameDocument, type CatalogProductNameQuery } from './products.generated.js';

/** Loads the product whose price or option the URL names. */
export function OfProduct({
  children,
}: {
  children: (product: NonNullable<CatalogProductNameQuery['product']>) => ReactNode;
}): ReactNode {
  const { productId: id = '' } = useParams();
  const query = useData({ query: CatalogProductNameDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.product}>
      {children}
    </QueryBoundary>
  );
}
