import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { CodeSelect } from '../editing/code-fields.js';
import { ExportMenu } from '../files/export-menu.js';
import { METHODS } from '../labels.js';
import { anyOf, ListFilter, ListTabs } from '../list-parts.js';
import { pathOf, PRICING_TABS, PRODUCTS } from '../places.js';
import { PRICE_COLUMNS } from './price-columns.js';
import { CatalogPriceListDocument } from './prices.generated.js';

export function PriceList(): ReactNode {
  const list = useList({ sorts: ['SKU'], filters: ['book', 'method'] });
  const book = list.filter('book');
  const filter = { priceBookCode: book ? [book] : undefined, method: anyOf(list, 'method', METHODS) };
  const query = useData({ query: CatalogPriceListDocument, variables: { ...list.variables, filter } });
  return (
    <>
      <PageHeader
        title="Prices"
        description="Every price in every book. Add one on its product's page."
        actions={<ExportMenu />}
      />
      <ListTabs tabs={PRICING_TABS} />
      <ConnectionList
        label="Prices"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={({ id, product }) => `${pathOf(PRODUCTS, product)}/prices/${id}`}
        filters={
          <>
            <CodeSelect
              of="book"
              aria-label="Price book"
              placeholder="Price book"
              w={200}
              value={book}
              onChange={(code) => list.set({ book: code })}
            />
            <ListFilter list={list} name="method" label="Method" labels={METHODS} />
          </>
        }
        empty={<EmptyState title="No prices yet" description="Add one to a product, or import a spreadsheet." />}
        columns={[
          { header: 'Product', cell: ({ product }) => product.name },
          { header: 'Book', cell: ({ priceBook }) => priceBook.name },
          { header: 'Unit', cell: ({ uom }) => uom },
          ...PRICE_COLUMNS,
        ]}
      />
    </>
  );
}
