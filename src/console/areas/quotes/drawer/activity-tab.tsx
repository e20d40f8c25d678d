import { Stack, Text, Timeline } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { formatInstant } from '../../../shared/format/dates.js';
import { humanize } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Changes } from './changes.js';
import { QuoteActivityDocument, type QuoteDetailsFragment } from './drawer.generated.js';
import { Revisions } from './revisions.js';

/** What a person wrote with a step. */
function remarkOf(details: unknown): string | undefined {
  const { comment, reason, message } = (details ?? {}) as Record<string, unknown>;
  return [comment, reason, message].find((each) => typeof each === 'string');
}

export function ActivityTab({ quote }: { quote: QuoteDetailsFragment }): ReactNode {
  const query = useData({ query: QuoteActivityDocument, variables: { id: quote.id ?? '' } });
  return (
    <QueryBoundary query={query} pick={(data) => data.quote}>
      {({ activity, revisions }) => (
        <Stack gap="lg">
          {revisions.length > 0 && <Revisions key={quote.revision} quote={quote} earlier={revisions} />}
          {activity ? (
            <Timeline bulletSize={12} lineWidth={2} active={0}>
              {[...activity].reverse().map(({ id, type, at, actorKind, actorName, details, changes }) => (
                <Timeline.Item key={id} title={humanize(type.replace(/^QUOTE_/, ''))} mt={0} pb="md">
                  <Text size="xs" c="dimmed">
                    {actorName ?? humanize(actorKind)} · {formatInstant(at)}
                  </Text>
                  {remarkOf(details) && <Text my={2}>“{remarkOf(details)}”</Text>}
                  <Changes changes={changes} />
                </Timeline.Item>
              ))}
            </Timeline>
          ) : (
            <EmptyState title="The audit trail is the seller's" />
          )}
        </Stack>
      )}
    </QueryBoundary>
  );
}
