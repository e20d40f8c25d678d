import { Alert, Anchor, Button, Divider, Stack, Text, Title } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useParams, useSearchParams } from 'react-router';
import { useData } from '../../shared/api/use-data.js';
import { formatPeriod } from '../../shared/format/dates.js';
import { Day, Money } from '../../shared/format/values.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { QueryBoundary } from '../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../shared/layout/section.js';
import { useViewer } from '../../shared/viewer.js';
import { InvoiceTable } from '../billing/invoices/invoice-table.js';
import { AccountLink } from '../billing/record-link.js';
import { BillGroup } from './bill-group.js';
import { ContractChip } from './contract-chip.js';
import { ContractDocument, type ContractDetailsFragment } from './contracts.generated.js';
import { OpenAmendments } from './open-amendments.js';
import { SubscriptionTable } from './subscription-table.js';
import { Timeline } from './timeline.js';
import { VersionHistory } from './version-history.js';

export function ContractPage(): ReactNode {
  const { id = '' } = useParams();
  const query = useData({ query: ContractDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.contract}>
      {(contract) => <ContractView contract={contract} />}
    </QueryBoundary>
  );
}

function ContractView({ contract }: { contract: ContractDetailsFragment }): ReactNode {
  const { can } = useViewer();
  const [params] = useSearchParams();
  const { id, currency, versions, startDate } = contract;
  const current = versions.at(-1);
  const shown = versions.find(({ version }) => String(version) === params.get('version')) ?? current;
  if (!shown || !current) return null;
  const isOld = shown !== current;
  const money = (amount: string): ReactNode => <Money amount={amount} currency={currency} />;
  return (
    <>
      <PageHeader
        title={contract.number}
        description={
          <>
            <AccountLink account={contract.account} />
            {contract.account && ' · '}
            {contract.name}
          </>
        }
        breadcrumbs={[{ label: 'Contracts', to: '/contracts' }]}
        status={<ContractChip status={contract.status} startDate={startDate} endDate={current.endDate} />}
        actions={
          !isOld && (
            <>
              {can('billing:write') && contract.account && (
                <Button component={Link} to={`/invoices/run?account=${contract.account.id}`} variant="default">
                  Bill
                </Button>
              )}
              {can('quotes:write') && (
                <Button component={Link} to={`/contracts/${id}/amend`}>
                  Amend
                </Button>
              )}
            </>
          )
        }
      />
      <Stack>
        {isOld && (
          <Alert color="yellow" icon={<IconHistory aria-hidden />}>
            This is version {shown.version} of {current.version}, as it stood before later amendments.{' '}
            <Anchor component={Link} to={`/contracts/${id}`} underline="always">
              Show the current version
            </Anchor>
          </Alert>
        )}
        <Section
          title="Summary"
          actions={
            <Text size="xs" c="dimmed">
              MRR and ARR go by each line's last segment
            </Text>
          }
        >
          <Stack gap="lg">
            <Facts
              large
              columns={4}
              facts={{
                [shown.endDate ? 'Total' : 'Total, as quoted']: money(shown.totalPrice),
                MRR: money(shown.metrics.mrr),
                ARR: money(shown.metrics.arr),
                ACV: money(shown.metrics.acv),
              }}
            />
            <Divider />
            <Facts
              columns={4}
              facts={{
                Term: formatPeriod(startDate, shown.endDate),
                ...(!isOld && {
                  'Renews by itself': contract.renewsOn ? <Day value={contract.renewsOn} /> : 'No',
                  'Last billing date': <Day value={contract.billedThrough} />,
                }),
                'Purchase order': contract.purchaseOrder,
              }}
            />
          </Stack>
        </Section>
        {!isOld && <OpenAmendments contractId={id} />}
        <Section title="Timeline">
          <Timeline subscriptions={shown.subscriptions} currency={currency} />
        </Section>
        <Section title="Subscriptions">
          <SubscriptionTable
            subscriptions={shown.subscriptions}
            currency={currency}
            accountId={isOld ? undefined : contract.account?.id}
          />
        </Section>
        <VersionHistory contract={contract} shown={shown.version} />
        {can('billing:read') && !isOld && (
          <>
            <BillGroup contractId={id} />
            <Title order={2} mt="xs">
              Invoices
            </Title>
            <InvoiceTable contractId={id} />
          </>
        )}
      </Stack>
    </>
  );
}
