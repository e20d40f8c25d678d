import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { PLUGIN_TYPES, TRIGGERS } from './plugin-words.js';
import { SettingsPluginListDocument } from './plugins.generated.js';

export function PluginList(): ReactNode {
  const { can } = useViewer();
  const list = useList({ sorts: ['SEQUENCE', 'NAME'] });
  const query = useData({ query: SettingsPluginListDocument, variables: list.variables });
  return (
    <>
      <TopicHeader topic={TOPICS.plugins} add={can('settings:write') && 'New plugin'} />
      <ConnectionList
        label="Plugins"
        list={list}
        query={query}
        pick={(data) => data.plugins}
        linkTo={({ id }) => `${TOPICS.plugins.to}/${id}`}
        empty={
          <EmptyState
            icon={TOPICS.plugins.icon}
            title="No plugins yet"
            description="A plugin can hold a negotiated rate on renewal, cap a price or end a promotion."
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Runs on', cell: ({ type }) => PLUGIN_TYPES[type] },
          { header: 'When', cell: ({ trigger }) => TRIGGERS[trigger] },
          { header: 'Status', cell: ({ active }) => <StatusChip status={active ? 'ACTIVE' : 'INACTIVE'} /> },
          { header: 'Order', sort: 'SEQUENCE', numeric: true, cell: ({ sequence }) => sequence },
        ]}
      />
    </>
  );
}
