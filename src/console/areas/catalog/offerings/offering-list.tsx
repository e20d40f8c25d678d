import { IconPackages } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { OFFERING_TYPES, STATUSES } from '../labels.js';
import { anyOf, ListFilter, NewButton } from '../list-parts.js';
import { OFFERINGS, pathOf } from '../places.js';
import { CatalogOfferingListDocument } from './offerings.generated.js';

export function OfferingList(): ReactNode {
  const list = useList({ sorts: ['NAME', 'CODE'], filters: ['status'] });
  const query = useData({
    query: CatalogOfferingListDocument,
    variables: { ...list.variables, filter: { status: anyOf(list, 'status', STATUSES) } },
  });
  return (
    <>
      <PageHeader
        title="Offerings"
        description="Products that are sold together, at rates of their own."
        actions={<NewButton to={`${OFFERINGS.to}/new`}>New offering</NewButton>}
      />
      <ConnectionList
        label="Offerings"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(OFFERINGS, row)}
        filters={<ListFilter list={list} name="status" label="Status" labels={STATUSES} />}
        empty={
          <EmptyState
            icon={IconPackages}
            title="No offerings yet"
            description="An offering lets a rep put a whole plan on a quote in one step."
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Code', sort: 'CODE', cell: ({ code }) => code },
          { header: 'Type', cell: ({ type }) => OFFERING_TYPES[type] },
          { header: 'Products', numeric: true, cell: ({ items }) => items.length },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
          { header: 'Storefront', cell: ({ publishStatus }) => <StatusChip status={publishStatus} /> },
        ]}
      />
    </>
  );
}
