import { Button, Select, Text } from '@mantine/core';
import { IconPlus, IconReceiptRefund } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useData } from '../../../shared/api/use-data.js';
import { Day, Money } from '../../../shared/format/values.js';
import { humanize, optionsOf } from '../../../shared/format/words.js';
import { AccountPicker } from '../../../shared/inputs/pickers.js';
import { EmptyState } from '../../../shared/layout/empty-state.js';
import { PageHeader } from '../../../shared/layout/page-header.js';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import { useDialog } from '../../../shared/layout/use-dialog.js';
import { ConnectionList } from '../../../shared/list/connection-list.js';
import { useList } from '../../../shared/list/use-list.js';
import { useViewer } from '../../../shared/viewer.js';
import { CREDIT_TYPES } from './credit-types.js';
import { CreditListDocument } from './credits.generated.js';
import { IssueCredit } from './issue-credit.js';

const STATUSES = ['AVAILABLE', 'USED', 'EXPIRED'] as const;

export function CreditList(): ReactNode {
  const { can } = useViewer();
  const [shown, show, dialog] = useDialog<'issue'>();
  const list = useList({
    sorts: ['CREDIT_DATE', 'AMOUNT', 'BALANCE'],
    direction: 'DESC',
    filters: ['status', 'type', 'account'],
  });
  const [status, type, accountId] = [
    list.filter('status', STATUSES),
    list.filter('type', CREDIT_TYPES),
    list.filter('account'),
  ];
  const query = useData({
    query: CreditListDocument,
    variables: { ...list.variables, filter: { status: status && [status], type: type && [type], accountId } },
  });
  return (
    <>
      <PageHeader
        title="Credits"
        description="What customers may set against their invoices."
        actions={
          can('billing:write') && (
            <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => show('issue')}>
              Issue credit
            </Button>
          )
        }
      />
      <ConnectionList
        label="Credits"
        list={list}
        query={query}
        pick={(data) => data.credits}
        linkTo={({ id }) => `/credits/${id}`}
        filters={
          <>
            <Select
              aria-label="Status"
              placeholder="Any status"
              clearable
              w={140}
              data={optionsOf(STATUSES)}
              value={status}
              onChange={(value) => list.set({ status: value })}
            />
            <Select
              aria-label="Kind"
              placeholder="Any kind"
              clearable
              w={150}
              data={optionsOf(CREDIT_TYPES)}
              value={type}
              onChange={(value) => list.set({ type: value })}
            />
            <AccountPicker
              aria-label="Account"
              placeholder="Any account"
              value={accountId}
              onChange={(account) => list.set({ account })}
            />
          </>
        }
        empty={
          <EmptyState
            icon={IconReceiptRefund}
            title="No credits yet"
            description="Credit notes, service credits and prepaid credit show here."
          />
        }
        columns={[
          { header: 'Number', cell: ({ number }) => <span className="figure">{number}</span> },
          {
            header: 'Account',
            cell: ({ account, reason }) => (
              <>
                {account.name}
                <Text size="xs" c="dimmed" lineClamp={1}>
                  {reason}
                </Text>
              </>
            ),
          },
          { header: 'Kind', cell: (credit) => humanize(credit.type) },
          { header: 'Status', cell: (credit) => <StatusChip status={credit.status} /> },
          { header: 'Date', sort: 'CREDIT_DATE', cell: ({ creditDate }) => <Day value={creditDate} /> },
          {
            header: 'Amount',
            sort: 'AMOUNT',
            numeric: true,
            cell: ({ amount, currency }) => <Money amount={amount} currency={currency} />,
          },
          {
            header: 'Left',
            sort: 'BALANCE',
            numeric: true,
            cell: ({ balance, currency }) => <Money amount={balance} currency={currency} />,
          },
        ]}
      />
      {shown && <IssueCredit {...dialog} />}
    </>
  );
}
