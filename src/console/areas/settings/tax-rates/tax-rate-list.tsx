import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Percent } from '../../../shared/format/values.js';
import { countryName } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { SettingsTaxRateListDocument } from './tax-rates.generated.js';

export function TaxRateList(): ReactNode {
  const { can } = useViewer();
  const list = useList({ sorts: ['CODE', 'PERCENT'] });
  const query = useData({ query: SettingsTaxRateListDocument, variables: list.variables });
  return (
    <>
      <TopicHeader topic={TOPICS.taxRates} add={can('catalog:write') && 'New tax rate'} />
      <ConnectionList
        label="Tax rates"
        list={list}
        query={query}
        pick={(data) => data.taxRates}
        linkTo={({ id }) => `${TOPICS.taxRates.to}/${id}`}
        empty={
          <EmptyState
            icon={TOPICS.taxRates.icon}
            title="No tax rates yet"
            description="A rate taxes the products that have its tax code."
          />
        }
        columns={[
          { header: 'Tax code', sort: 'CODE', cell: ({ taxCode }) => taxCode },
          { header: 'Name', cell: ({ name }) => name },
          { header: 'Country', cell: ({ country }) => (country ? countryName(country) : 'Everywhere') },
          { header: 'State or province', cell: ({ region }) => region },
          { header: 'Rate', sort: 'PERCENT', numeric: true, cell: ({ percent }) => <Percent value={percent} /> },
        ]}
      />
    </>
  );
}
