import { Paper, Select, Stack } from '@mantine/core';
import { IconChartBar } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useData } from '../../../shared/api/use-data.js';
import { formatDay } from '../../../shared/format/dates.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { QueryBoundary } from '../../../shared/layout/query-boundary.js';
import { UsageReport } from './usage-report.js';
import { UsageOfAccountDocument, UsageRecentContractsDocument } from './usage.generated.js';

export function UsagePage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const chosen = params.get('account');
  const recent = useData({ query: UsageRecentContractsDocument, pause: Boolean(chosen) });
  const metered = recent.data?.contracts.nodes.find(({ subscriptions }) =>
    subscriptions.some(({ priceModel }) => priceModel === 'USAGE'),
  );
  const accountId = chosen ?? metered?.accountId ?? null;
  return (
    <>
      <PageHeader
        title="Usage"
        description="What a customer has used, against its allowance."
        actions={
          <AccountPicker
            aria-label="Account"
            placeholder="Choose an account"
            w={280}
            clearable={false}
            value={accountId}
            onChange={(account) => account && setParams({ account })}
          />
        }
      />
      {accountId ? (
        <AccountUsage key={accountId} accountId={accountId} />
      ) : (
        <Paper withBorder>
          <QueryBoundary query={recent} pick={() => true}>
            {() => (
              <EmptyState
                icon={IconChartBar}
                title="Choose an account"
                description="Usage shows for contracts with a metered product."
              />
            )}
          </QueryBoundary>
        </Paper>
      )}
    </>
  );
}

function AccountUsage({ accountId }: { accountId: string }): ReactNode {
  const [params, setParams] = useSearchParams();
  const query = useData({ query: UsageOfAccountDocument, variables: { accountId } });
  return (
    <QueryBoundary
      query={query}
      pick={(data) => data.accountUsageReport}
      empty={
        <Paper withBorder>
          <EmptyState
            icon={IconChartBar}
            title="Nothing is metered"
            description="This account has no contract with a usage product."
          />
        </Paper>
      }
    >
      {(reports) => {
        const report =
          reports.find(({ subscriptionId }) => subscriptionId === params.get('subscription')) ?? reports[0];
        return (
          <Stack>
            {reports.length > 1 && (
              <Select
                label="Subscription"
                w={320}
                allowDeselect={false}
                value={report?.subscriptionId}
                data={reports.map(({ subscriptionId, name, periods: [first] }) => ({
                  value: subscriptionId,
                  label: first ? `${name}, from ${formatDay(first.startDate)}` : name,
                }))}
                onChange={(subscription) => subscription && setParams({ account: accountId, subscription })}
              />
            )}
            {report && <UsageReport key={report.subscriptionId} report={report} />}
          </Stack>
        );
      }}
    </QueryBoundary>
  );
}
