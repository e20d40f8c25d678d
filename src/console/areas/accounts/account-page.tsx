import { Anchor, Button, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link, useNavigate, useParams } from 'react-router';
import { useAction } from '../../shared/api/use-action.js';
import { useData } from '../../shared/api/use-data.js';
import { Instant, Money } from '../../shared/format/values.js';
import { countryName } from '../../shared/format/words.js';
import { ConfirmDialog } from '../../shared/layout/confirm-dialog.js';
import { PageHeader } from '../../shared/layout/page-header.js';
import { QueryBoundary } from '../../shared/layout/query-boundary.js';
import { Facts, Section } from '../../shared/layout/section.js';
import { useViewer } from '../../shared/viewer.js';
import { AccountContracts, AccountInvoices, AccountQuotes } from './account-records.js';
import {
  AccountBalancesDocument,
  AccountDeleteDocument,
  AccountDocument,
  type AccountDetailsFragment,
} from './accounts.generated.js';
import { CustomFacts } from './custom-facts.js';

export function AccountPage(): ReactNode {
  const { id = '' } = useParams();
  const { can } = useViewer();
  const query = useData({ query: AccountDocument, variables: { id } });
  return (
    <QueryBoundary query={query} pick={(data) => data.account}>
      {(account) => (
        <>
          <PageHeader
            title={account.name}
            breadcrumbs={[{ label: 'Accounts', to: '/accounts' }]}
            actions={can('accounts:write') && <Actions account={account} />}
          />
          <Stack>
            {can('billing:read') && <Balances id={id} />}
            <Section title="Details">
              <Facts
                facts={{
                  Email: account.email,
                  Country: account.country && countryName(account.country),
                  'State or province': account.region,
                  Address: account.address,
                  'Parent account': account.parent && (
                    <Anchor component={Link} to={`/accounts/${account.parent.id}`}>
                      {account.parent.name}
                    </Anchor>
                  ),
                  'External ID': account.externalId,
                  Currency: account.currency,
                  'Price book': account.priceBookCode,
                  'Tax ID': account.taxId,
                  Tax: account.taxExempt ? 'Exempt' : 'Taxable',
                  Created: <Instant value={account.createdAt} />,
                }}
              />
            </Section>
            <CustomFacts values={account.customFields} />
            {can('quotes:read') && <AccountQuotes id={id} />}
            {can('contracts:read') && <AccountContracts id={id} />}
            {can('billing:read') && <AccountInvoices id={id} />}
          </Stack>
        </>
      )}
    </QueryBoundary>
  );
}

function Balances({ id }: { id: string }): ReactNode {
  const query = useData({ query: AccountBalancesDocument, variables: { id } });
  return (
    <Section title="Balance">
      <QueryBoundary
        query={query}
        pick={(data) => data.account?.balances}
        empty={<Text c="dimmed">No open invoices or unused credit.</Text>}
      >
        {(balances) => (
          <Stack>
            {balances.map(({ currency, balance, unusedCredit }) => (
              <Facts
                key={currency}
                large
                facts={{
                  'Open on invoices': <Money amount={balance} currency={currency} />,
                  'Unused credit': <Money amount={unusedCredit} currency={currency} />,
                }}
              />
            ))}
          </Stack>
        )}
      </QueryBoundary>
    </Section>
  );
}

function Actions({ account: { id, name, version } }: { account: AccountDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  const { can } = useViewer();
  const [confirming, dialog] = useDisclosure();
  const remove = useAction(AccountDeleteDocument, { success: 'Account deleted' });
  return (
    <>
      {can('accounts:delete') && (
        <Button variant="default" onClick={dialog.open}>
          Delete
        </Button>
      )}
      <Button component={Link} to={`/accounts/${id}/edit`}>
        Edit
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title={`Delete ${name}?`}
        confirmLabel="Delete account"
        danger
        action={remove}
        onConfirm={async () => (await remove.run({ id, expectedVersion: version })) && navigate('/accounts')}
      >
        <Text>This cannot be undone.</Text>
      </ConfirmDialog>
    </>
  );
}
