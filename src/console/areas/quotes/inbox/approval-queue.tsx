import { Box, Button, Group, Stack } from '@mantine/core';
import { IconChecklist } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../../shared/layout/section.js';
import { useDialog } from '../../../shared/layout/use-dialog.js';
import { LineTable } from '../../../shared/lines/line-table.js';
import { useList } from '../../../shared/list/use-list.js';
import { CommandDialog } from '../drawer/command-dialog.js';
import { termFacts } from '../term-facts.js';
import { Totals } from '../totals.js';
import { QuoteApprovalQueueDocument, type QuoteToDecideFragment } from './inbox.generated.js';

/** For a role such as Legal, which may read only the quotes that wait for it. */
export function ApprovalQueue(): ReactNode {
  const list = useList({ sorts: ['UPDATED_AT'] });
  const query = useData({ query: QuoteApprovalQueueDocument, variables: { after: list.variables.after } });
  const { hasNextPage, endCursor } = query.data?.pendingApprovals.pageInfo ?? {};
  return (
    <>
      <PageHeader title="Approvals" description="The quotes that wait for your decision, oldest first." />
      <Stack>
        <QueryBoundary
          query={query}
          pick={(data) => data.pendingApprovals.nodes}
          empty={<EmptyState icon={IconChecklist} title="Nothing waits for you" />}
        >
          {(quotes) => quotes.map((quote) => <Decision key={quote.id} quote={quote} />)}
        </QueryBoundary>
        <Group justify="flex-end" gap="xs">
          {list.offset > 0 && (
            <Button variant="default" onClick={list.previous}>
              Previous
            </Button>
          )}
          {hasNextPage && endCursor && (
            <Button variant="default" onClick={() => list.next(endCursor)}>
              Next
            </Button>
          )}
        </Group>
      </Stack>
    </>
  );
}

function Decision({ quote }: { quote: QuoteToDecideFragment }): ReactNode {
  const [name, pick, dialog] = useDialog<'APPROVE' | 'REJECT'>();
  const reasons = quote.approvals?.find(({ status }) => status === 'PENDING')?.reasons ?? [];
  return (
    <Section
      title={`${quote.number} · ${quote.name}`}
      actions={
        <Group gap="xs">
          <Button variant="default" onClick={() => pick('REJECT')}>
            Reject
          </Button>
          <Button onClick={() => pick('APPROVE')}>Approve</Button>
        </Group>
      }
    >
      <Stack>
        <Facts columns={1} facts={{ 'Why it needs approval': reasons.map(({ message }) => message).join('\n') }} />
        <Facts facts={termFacts(quote)} />
        <LineTable lines={quote.lines} currency={quote.currency} />
        <Box w={320} maw="100%" ml="auto" px="md">
          <Totals quote={quote} />
        </Box>
      </Stack>
      {name && <CommandDialog quote={quote} name={name} {...dialog} />}
    </Section>
  );
}
