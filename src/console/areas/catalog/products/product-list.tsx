import { IconBox } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { ExportMenu } from '../files/export-menu.js';
import { PRICE_MODELS, PUBLISH_STATUSES, RECORD_TYPES, STATUSES } from '../labels.js';
import { anyOf, ListFilter, ListTabs, NewButton } from '../list-parts.js';
import { pathOf, PRODUCT_TABS, PRODUCTS } from '../places.js';
import { CatalogProductListDocument } from './products.generated.js';

export function ProductList(): ReactNode {
  const list = useList({ sorts: ['NAME', 'SKU'], filters: ['type', 'status', 'storefront'] });
  const filter = {
    recordType: anyOf(list, 'type', RECORD_TYPES),
    status: anyOf(list, 'status', STATUSES),
    publishStatus: anyOf(list, 'storefront', PUBLISH_STATUSES),
  };
  const query = useData({ query: CatalogProductListDocument, variables: { ...list.variables, filter } });
  return (
    <>
      <PageHeader
        title="Products"
        description="What you sell, alone and in bundles."
        actions={
          <>
            <ExportMenu />
            <NewButton to={`${PRODUCTS.to}/new`}>New product</NewButton>
          </>
        }
      />
      <ListTabs tabs={PRODUCT_TABS} />
      <ConnectionList
        label="Products"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(PRODUCTS, row)}
        filters={
          <>
            <ListFilter list={list} name="type" label="Type" labels={RECORD_TYPES} />
            <ListFilter list={list} name="status" label="Status" labels={STATUSES} />
            <ListFilter list={list} name="storefront" label="Storefront" labels={PUBLISH_STATUSES} />
          </>
        }
        empty={
          <EmptyState
            icon={IconBox}
            title="No products yet"
            description="Add them one by one, or from a spreadsheet."
            action={
              <NewButton minor to="/catalog/import">
                Import a file
              </NewButton>
            }
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'SKU', sort: 'SKU', cell: ({ sku }) => sku },
          { header: 'Type', cell: ({ recordType }) => RECORD_TYPES[recordType] },
          { header: 'Charged', cell: ({ priceModel }) => PRICE_MODELS[priceModel] },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
          { header: 'Storefront', cell: ({ publishStatus }) => <StatusChip status={publishStatus} /> },
        ]}
      />
    </>
  );
}
