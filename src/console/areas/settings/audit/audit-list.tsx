import { Button, Drawer, Group, Select, Text } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { parseDay } from '../../../shared/format/dates.js';
import { Instant } from '../../../shared/format/values.js';
import { humanize, optionsOf, wordsOf } from '../../../shared/format/words.js';
import { DayInput } from '../../../shared/inputs/day-input.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { endOfDay, startOfDay } from '../parts/local-day.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import { useEventTypes } from '../parts/use-event-types.js';
import { useOpenRow } from '../parts/use-open-row.js';
import { AuditEntry } from './audit-entry.js';
import { actorOf } from './audit-words.js';
import { SettingsAuditListDocument, type EventType } from './audit.generated.js';

export function AuditList(): ReactNode {
  const eventTypes = useEventTypes();
  const list = useList({
    sorts: ['TIME'],
    direction: 'DESC',
    filters: ['type', 'from', 'through', 'actor', 'subject'],
  });
  const type = list.filter('type', eventTypes as EventType[]);
  const [from, through] = ['from', 'through'].map((name) => parseDay(list.filter(name) ?? ''));
  const [actorId, subjectId] = ['actor', 'subject'].map((name) => list.filter(name) ?? undefined);
  const at = (from ?? through) ? { from: from && startOfDay(from), through: through && endOfDay(through) } : undefined;
  const query = useData({
    query: SettingsAuditListDocument,
    variables: { ...list.variables, filter: { type: type ? [type] : undefined, at, actorId, subjectId } },
  });
  const { row, linkTo, close } = useOpenRow(query.data?.auditEntries.nodes);
  return (
    <>
      <TopicHeader topic={TOPICS.audit} />
      <ConnectionList
        label="Entries"
        list={list}
        query={query}
        pick={(data) => data.auditEntries}
        linkTo={linkTo}
        filters={
          <>
            <Select
              aria-label="Event"
              placeholder="Any event"
              searchable
              clearable
              data={optionsOf(eventTypes)}
              value={type}
              onChange={(value) => list.set({ type: value })}
            />
            <Group gap="sm" wrap="nowrap">
              <DayInput
                aria-label="From"
                placeholder="From"
                w={130}
                clearable
                value={from ?? null}
                onChange={(day) => list.set({ from: day })}
              />
              <DayInput
                aria-label="Through"
                placeholder="Through"
                w={130}
                clearable
                value={through ?? null}
                onChange={(day) => list.set({ through: day })}
              />
            </Group>
            {(actorId ?? subjectId) && (
              <Button
                variant="light"
                rightSection={<IconX size={14} aria-label="Remove this filter" />}
                onClick={() => list.set({ actor: null, subject: null })}
              >
                {actorId ? 'By one user or key' : 'Of one record'}
              </Button>
            )}
          </>
        }
        empty={<EmptyState icon={TOPICS.audit.icon} title="Nothing has happened yet" />}
        columns={[
          { header: 'Event', cell: (entry) => humanize(entry.type) },
          {
            header: 'Record',
            cell: ({ subjectType, subjectName }) => (
              <>
                <Text style={{ overflowWrap: 'anywhere' }}>{subjectName}</Text>
                <Text size="xs" c="dimmed">
                  {wordsOf(subjectType)}
                </Text>
              </>
            ),
          },
          { header: 'By', cell: actorOf },
          { header: 'Time', sort: 'TIME', cell: (entry) => <Instant value={entry.at} /> },
        ]}
      />
      <Drawer
        opened={Boolean(row)}
        onClose={close}
        position="right"
        size="lg"
        title={
          <Text span fw={600} size="lg">
            {row && humanize(row.type)}
          </Text>
        }
      >
        {row && <AuditEntry entry={row} />}
      </Drawer>
    </>
  );
}
