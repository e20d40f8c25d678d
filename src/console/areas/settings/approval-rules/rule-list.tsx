import { Code } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Money, Percent } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { TopicHeader } from '../parts/topic-header.js';
import { TOPICS } from '../parts/topics.js';
import {
  SettingsApprovalRuleListDocument,
  type SettingsApprovalRuleDetailsFragment,
} from './approval-rules.generated.js';
import { RULE_TYPES } from './rule-types.js';

export function RuleList(): ReactNode {
  const { can } = useViewer();
  const list = useList({ sorts: ['NAME'] });
  const query = useData({ query: SettingsApprovalRuleListDocument, variables: list.variables });
  return (
    <>
      <TopicHeader topic={TOPICS.rules} add={can('settings:write') && 'New rule'} />
      <ConnectionList
        label="Rules"
        list={list}
        query={query}
        pick={(data) => data.approvalRules}
        linkTo={({ id }) => `${TOPICS.rules.to}/${id}`}
        empty={
          <EmptyState
            icon={TOPICS.rules.icon}
            title="No approval rules yet"
            description="Without a rule, a quote is approved as soon as it is submitted."
          />
        }
        columns={[
          { header: 'Name', sort: 'NAME', cell: ({ name }) => name },
          { header: 'Applies when', cell: (rule) => <Trigger rule={rule} /> },
          { header: 'Approver', cell: ({ role }) => humanize(role) },
          { header: 'Status', cell: ({ status }) => <StatusChip status={status} /> },
        ]}
      />
    </>
  );
}

function Trigger({
  rule: { type, threshold, currency, condition },
}: {
  rule: SettingsApprovalRuleDetailsFragment;
}): ReactNode {
  if (type === 'CUSTOM') return <Code>{condition}</Code>;
  if (type === 'DISCOUNT_PCT')
    return (
      <>
        Discount is above <Percent value={threshold} />
      </>
    );
  return (
    <>
      {RULE_TYPES[type]} is above <Money amount={threshold} currency={currency} />
    </>
  );
}
