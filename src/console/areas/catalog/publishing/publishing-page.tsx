import { Group, SegmentedControl } from '@mantine/core';
import { IconWorldCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Instant } from '../../../shared/format/values.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { ListTabs } from '../list-parts.js';
import { pathOf } from '../places.js';
import { PublishAll } from './publish-all.js';
import { PublishButton } from './publish-button.js';
import { PUBLISHABLE, type Publishable } from './publishable.js';
import type { CatalogProductPublicationsQueryVariables as Variables } from './publishing.generated.js';

const TABS = [
  { label: 'Products', to: '/catalog/publishing' },
  { label: 'Offerings', to: '/catalog/publishing/offerings' },
];
const SHOWN = ['waiting', 'outdated', 'live'] as const;
const VIEWS: Record<(typeof SHOWN)[number], { label: string; none: string; filter: Variables }> = {
  waiting: {
    label: 'To publish',
    none: 'Everything is published',
    filter: { status: ['ACTIVE'], publishStatus: ['OUTDATED', 'UNPUBLISHED'] },
  },
  outdated: {
    label: 'Outdated only',
    none: 'Nothing is outdated',
    filter: { status: ['ACTIVE'], publishStatus: ['OUTDATED'] },
  },
  live: {
    label: 'On the storefront',
    none: 'Nothing is published yet',
    filter: { publishStatus: ['PUBLISHED', 'OUTDATED'] },
  },
};

export function ProductPublishing(): ReactNode {
  return <Publishing noun="product" />;
}

export function OfferingPublishing(): ReactNode {
  return <Publishing noun="offering" />;
}

function Publishing({ noun }: Pick<Publishable, 'noun'>): ReactNode {
  const mayPublish = useViewer().can('catalog:write');
  const { place, codeLabel, list: document } = PUBLISHABLE[noun];
  const list = useList({ sorts: ['NAME'] });
  const shown = list.filter('show', SHOWN) ?? 'waiting';
  const filter = { ...VIEWS[shown].filter, search: list.variables.search };
  const query = useData({ query: document, variables: { ...list.variables, ...filter } });
  const actions = (item: Publishable['item']): ReactNode => (
    <Group gap="xs" justify="flex-end" wrap="nowrap">
      {item.publishStatus !== 'PUBLISHED' && <PublishButton noun={noun} item={item} verb="Publish" small />}
      {shown === 'live' && <PublishButton noun={noun} item={item} verb="Unpublish" small />}
    </Group>
  );
  return (
    <>
      <PageHeader
        title="Publishing"
        description="The storefront and partners see a copy, which changes when you publish."
        actions={
          mayPublish &&
          shown !== 'live' && <PublishAll noun={noun} filter={filter} count={query.data?.items.totalCount ?? 0} />
        }
      />
      <ListTabs tabs={TABS} />
      <ConnectionList
        label={place.label}
        list={list}
        query={query}
        pick={(data) => data.items}
        linkTo={(row) => pathOf(place, row)}
        filters={
          <SegmentedControl
            aria-label="Show"
            value={shown}
            data={SHOWN.map((value) => ({ value, label: VIEWS[value].label }))}
            onChange={(show) => list.set({ show })}
          />
        }
        empty={
          <EmptyState
            icon={IconWorldCheck}
            title={VIEWS[shown].none}
            description={`Only active ${noun}s can be published.`}
          />
        }
        columns={[
          { header: 'Name', cell: ({ name }) => name },
          { header: codeLabel, cell: ({ code }) => code },
          {
            header: 'Storefront',
            cell: ({ status, publishStatus }) => <StatusChip status={status === 'ACTIVE' ? publishStatus : status} />,
          },
          { header: 'Last published', cell: ({ lastPublishedAt }) => <Instant value={lastPublishedAt} /> },
          ...(mayPublish ? [{ header: 'Actions', numeric: true, cell: actions }] : []),
        ]}
      />
    </>
  );
}
