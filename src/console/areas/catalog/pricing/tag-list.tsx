import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { STATUSES, TAG_BASES, TAG_KINDS, TAG_MODES } from '../labels.js';
import { anyOf, ListFilter, ListTabs, NewButton } from '../list-parts.js';
import { pathOf, PRICING_TABS, TAGS } from '../places.js';
import { CatalogPriceTagListDocument } from './price-tags.generated.js';

export function TagList(): ReactNode {
  const list = useList({ sorts: ['NAME', 'CODE', 'SEQUENCE'], filters: ['kind', 'status'] });
  const filter = { kind: anyOf(list, 'kind', TAG_KINDS), status: anyOf(list, 'status', STATUSES) };
  const query = useData({ query: CatalogPriceTagListDocument, variables: { ...list.variables, filter } });
  return (
    <>
      <PageHeader
        title="Tags"
        description="Tiered prices and discounts that attach to products, prices and quotes."
        actions={<NewButton to={`${TAGS.to}/new`}>New tag</NewButton>}
      />
      <ListTabs tabs={PRICING_TABS} />
      <ConnectionList
        label="Tags"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(TAGS, row)}
        filters={
          <>
            <ListFilter list={list} name="kind" label="Kind" labels={TAG_KINDS} />
            <ListFilter list={list} name="status" label="Status" labels={STATUSES} />
          </>
        }
        empty={
          <EmptyState
            title="No tags yet"
            description="One tag can give many products a volume or multi-year discount."
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Code', sort: 'CODE', cell: ({ code }) => code },
          { header: 'Kind', cell: ({ kind }) => TAG_KINDS[kind] },
          { header: 'Tiers', cell: ({ mode, basis }) => `${TAG_MODES[mode]}, by ${TAG_BASES[basis].toLowerCase()}` },
          { header: 'Order', sort: 'SEQUENCE', numeric: true, cell: ({ sequence }) => sequence },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
        ]}
      />
    </>
  );
}
