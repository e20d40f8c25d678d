import { Accordion, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Blank } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { counted } from '../labels.js';
import { describePath, describeValue } from './describe-field.js';
import { Paged } from './paged.js';
import type { Change } from './send-file.js';

const idOf = ({ kind, key }: Change): string => encodeURIComponent(`${kind} ${key}`);

export function Difference({
  changes,
  unchangedCount,
  action,
}: {
  changes: Change[];
  unchangedCount: number;
  action: ReactNode;
}): ReactNode {
  const updates = changes.filter((change) => change.action === 'UPDATE');
  const creations = changes.filter((change) => change.action === 'CREATE');
  return (
    <Section title="Difference" actions={action}>
      <Stack>
        <Facts
          large
          columns={6}
          facts={{
            New: creations.length.toLocaleString(),
            Changed: updates.length.toLocaleString(),
            Unchanged: unchangedCount.toLocaleString(),
          }}
        />
        {changes.length === 0 ? (
          <Text c="dimmed">The catalog is like this file already.</Text>
        ) : (
          <Paged label="changes" rows={[...updates, ...creations]}>
            {(rows) => (
              <Accordion
                key={rows.map(idOf).join()}
                multiple
                variant="contained"
                order={3}
                defaultValue={rows.filter((row) => row.action === 'UPDATE').map(idOf)}
              >
                {rows.map((change) => (
                  <ChangedItem key={idOf(change)} change={change} />
                ))}
              </Accordion>
            )}
          </Paged>
        )}
      </Stack>
    </Section>
  );
}

function ChangedItem({ change }: { change: Change }): ReactNode {
  const { action, kind, key, fields } = change;
  const isNew = action === 'CREATE';
  const name = isNew && fields.find((field) => field.name === 'name')?.after;
  return (
    <Accordion.Item value={idOf(change)} bg="white">
      <Accordion.Control>
        <Group component="span" gap="sm">
          <StatusChip status={isNew ? 'NEW' : 'CHANGED'} tone={isNew ? 'good' : 'waiting'} />
          <Text span fw={600}>
            {humanize(kind)} {key}
          </Text>
          <Text span c="dimmed">
            {isNew ? typeof name === 'string' && name !== key && name : counted(fields.length, 'field')}
          </Text>
        </Group>
      </Accordion.Control>
      <Accordion.Panel>
        <Table
          layout="fixed"
          verticalSpacing={6}
          horizontalSpacing="xs"
          style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}
        >
          <Table.Thead>
            <Table.Tr>
              <Table.Th w="40%">Field</Table.Th>
              {!isNew && <Table.Th>Now</Table.Th>}
              <Table.Th>After the import</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {fields.map(({ name: path, before, after }) => (
              <Table.Tr key={path} style={{ verticalAlign: 'top' }}>
                <Table.Td>{describePath(path)}</Table.Td>
                {!isNew && <Table.Td c="dimmed">{describeValue(path, before) || <Blank />}</Table.Td>}
                <Table.Td fw={500}>
                  {describeValue(path, after) || (
                    <Text span inherit c="red">
                      Removed
                    </Text>
                  )}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Accordion.Panel>
    </Accordion.Item>
  );
}
