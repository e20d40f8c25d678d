import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { formatPercent } from '../../../shared/format/numbers.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { describeSelection, RELATIONSHIP_TYPES } from '../labels.js';
import { ListTabs, NewButton } from '../list-parts.js';
import { pathOf, PRICING_TABS, RELATIONSHIPS } from '../places.js';
import { CatalogRelationshipListDocument } from './relationships.generated.js';

export function RelationshipList(): ReactNode {
  const list = useList({ sorts: ['CODE'] });
  const query = useData({ query: CatalogRelationshipListDocument, variables: list.variables });
  return (
    <>
      <PageHeader
        title="Relationships"
        description="Rules that require, exclude or price some products by others."
        actions={<NewButton to={`${RELATIONSHIPS.to}/new`}>New relationship</NewButton>}
      />
      <ListTabs tabs={PRICING_TABS} />
      <ConnectionList
        label="Relationships"
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(RELATIONSHIPS, row)}
        empty={
          <EmptyState
            title="No relationships yet"
            description="One can make support cost a share of the licences that it covers."
          />
        }
        columns={[
          { header: 'Code', sort: 'CODE', cell: ({ code }) => code },
          { header: 'Products', cell: ({ base }) => describeSelection(base) },
          {
            header: 'Rule',
            cell: ({ type, percent, currency }) =>
              percent ? `Costs ${formatPercent(percent)} in ${currency} of` : RELATIONSHIP_TYPES[type],
          },
          {
            header: 'Targets',
            cell: ({ target, scope }) =>
              `${describeSelection(target)}${scope === 'BUNDLE' ? ', in the same bundle' : ''}`,
          },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
        ]}
      />
    </>
  );
}
