import { Drawer, Group, Stack, Tabs, Text } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { useNavigate, useParams, useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ActionBar } from './action-bar.js';
import { ActivityTab } from './activity-tab.js';
import { ApprovalsTab } from './approvals-tab.js';
import { CommandDialog } from './command-dialog.js';
import type { CommandName, Outcome } from './commands.js';
import { DocumentTab } from './document-tab.js';
import { QuoteDrawerDocument, type QuoteDetailsFragment } from './drawer.generated.js';
import { LinesTab } from './lines-tab.js';
import { LinkNotice } from './link-notice.js';
import { Notices } from './notices.js';
import { OverviewTab } from './overview-tab.js';

const TABS = {
  overview: 'Overview',
  lines: 'Lines',
  approvals: 'Approvals',
  document: 'Document',
  activity: 'Activity',
};

/** Goes to another quote or back to the inbox, and keeps the inbox's filters. */
function useLeave(): (id?: string) => void {
  const navigate = useNavigate();
  const [params] = useSearchParams();
  const search = new URLSearchParams([...params].filter(([name]) => name !== 'tab')).toString();
  return (id) => void navigate({ pathname: id ? `/quotes/${id}` : '/quotes', search });
}

export function QuoteDrawer(): ReactNode {
  const { id = '' } = useParams();
  return <Frame key={id} id={id} />;
}

function Frame({ id }: { id: string }): ReactNode {
  const leave = useLeave();
  const query = useData({ query: QuoteDrawerDocument, variables: { id } });
  const quote = query.data?.quote;
  // Escape in a dialog, a menu or an open list closes only that.
  function closeOnEscape({ key, target, currentTarget }: KeyboardEvent): void {
    const isOwn = target instanceof Element && currentTarget.contains(target) && target.ariaExpanded !== 'true';
    if (key === 'Escape' && isOwn) leave();
  }
  // An action may remove the button that had the focus.
  useWindowEvent('keydown', ({ key, target }) => key === 'Escape' && target === document.body && leave());
  const title = quote && (
    <>
      <Text span display="block" size="xs" c="dimmed">
        {[
          quote.number,
          quote.revision !== 1 && `Revision ${quote.revision}`,
          quote.account?.name ?? quote.prospect?.company,
        ]
          .filter(Boolean)
          .join(' · ')}
      </Text>
      <Group component="span" gap="sm">
        <Text span size="xl" fw={600} style={{ overflowWrap: 'anywhere' }}>
          {quote.name}
        </Text>
        <StatusChip status={quote.status} />
      </Group>
    </>
  );
  return (
    <Drawer
      opened
      position="right"
      size={900}
      padding="lg"
      title={title ?? 'Quote'}
      onClose={() => leave()}
      closeOnEscape={false}
      onKeyDown={closeOnEscape}
    >
      <QueryBoundary query={query} pick={(data) => data.quote}>
        {(found) => <Contents quote={found} />}
      </QueryBoundary>
    </Drawer>
  );
}

function Contents({ quote }: { quote: QuoteDetailsFragment }): ReactNode {
  const leave = useLeave();
  const [params, setParams] = useSearchParams();
  const tab = Object.keys(TABS).find((each) => each === params.get('tab')) ?? 'overview';
  const [command, setCommand] = useState({ name: 'CLONE' as CommandName, opened: false });
  const [link, setLink] = useState<Outcome>();
  const pick = (name: CommandName): void => setCommand({ name, opened: true });

  function finish(outcome: Outcome): void {
    setLink(outcome.acceptanceUrl ? outcome : undefined);
    if (command.name === 'DELETE') leave();
    else if (outcome.quote?.id) leave(outcome.quote.id);
  }

  function open(next: string | null): void {
    const kept = [...params].filter(([name]) => name !== 'tab');
    setParams([...kept, ['tab', next ?? tab]], { replace: true });
  }

  return (
    <Stack>
      <ActionBar quote={quote} onPick={pick} />
      {link && <LinkNotice outcome={link} onClose={() => setLink(undefined)} />}
      <Notices quote={quote} />
      <Tabs value={tab} onChange={open} keepMounted={false}>
        <Tabs.List mb="lg">
          {Object.entries(TABS).map(([value, label]) => (
            <Tabs.Tab key={value} value={value}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value="overview">
          <OverviewTab quote={quote} />
        </Tabs.Panel>
        <Tabs.Panel value="lines">
          <LinesTab quote={quote} />
        </Tabs.Panel>
        <Tabs.Panel value="approvals">
          <ApprovalsTab quote={quote} onPick={pick} />
        </Tabs.Panel>
        <Tabs.Panel value="document">
          <DocumentTab quote={quote} />
        </Tabs.Panel>
        <Tabs.Panel value="activity">
          <ActivityTab quote={quote} />
        </Tabs.Panel>
      </Tabs>
      <CommandDialog
        quote={quote}
        {...command}
        onClose={() => setCommand({ ...command, opened: false })}
        onDone={finish}
      />
    </Stack>
  );
}
