import { Anchor, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Instant } from '../../../shared/format/values.js';
import { wordsOf } from '../../../shared/format/words.js';
import { Facts } from '../../../shared/layout/section.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { TOPICS } from '../parts/topics.js';
import { actorOf, describe } from './audit-words.js';
import type { SettingsAuditEntryFragment } from './audit.generated.js';

const PAGES: Partial<Record<string, string>> = {
  Account: '/accounts',
  Quote: '/quotes',
  Contract: '/contracts',
  Invoice: '/invoices',
  Credit: '/credits',
  User: TOPICS.users.to,
};

export function AuditEntry({ entry }: { entry: SettingsAuditEntryFragment }): ReactNode {
  const { type, at, subjectId, subjectType, subjectName, changes, details } = entry;
  const page = !type.endsWith('_DELETED') && PAGES[subjectType];
  const facts = Object.entries(details ?? {}).map(([name, value]) => [wordsOf(name), describe(name, value)] as const);
  const text = (name: string, value: unknown): ReactNode =>
    describe(name, value) && (
      <Text style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>{describe(name, value)}</Text>
    );
  return (
    <Stack>
      <Facts
        facts={{
          [wordsOf(subjectType)]: page ? (
            <Anchor component={Link} to={`${page}/${subjectId}`}>
              {subjectName}
            </Anchor>
          ) : (
            subjectName
          ),
          By: actorOf(entry),
          Time: <Instant value={at} />,
        }}
      />
      {changes.length > 0 && (
        <>
          <Title order={3}>Changes</Title>
          <DataTable
            label="Changes"
            rows={changes}
            columns={[
              { header: 'Field', cell: ({ name }) => wordsOf(name) },
              { header: 'Before', cell: ({ name, before }) => text(name, before) },
              { header: 'After', cell: ({ name, after }) => text(name, after) },
            ]}
          />
        </>
      )}
      {facts.length > 0 && (
        <>
          <Title order={3}>Details</Title>
          <Facts columns={2} facts={Object.fromEntries(facts)} />
        </>
      )}
      <Anchor component={Link} to={`${TOPICS.audit.to}?subject=${subjectId}`}>
        See the whole history of this record
      </Anchor>
    </Stack>
  );
}
