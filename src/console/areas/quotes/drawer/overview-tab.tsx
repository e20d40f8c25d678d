import { Anchor, Divider, Paper, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatInstant } from '../../../shared/format/dates.js';
import { Day, Instant, Money } from '../../../shared/format/values.js';
import { humanize } from '../../../shared/format/words.js';
import { Facts } from '../../../shared/layout/section.js';
import { Delta } from '../../../shared/lines/delta.js';
import { DataTable } from '../../../shared/list/data-table.js';
import { termFacts } from '../term-facts.js';
import { labelOf, valueInWords } from './changes.js';
import type { QuoteDetailsFragment } from './drawer.generated.js';

interface Props {
  quote: QuoteDetailsFragment;
}

const METRICS = [
  { key: 'tcv', label: 'Contract value' },
  { key: 'acv', label: 'Annual value' },
  { key: 'arr', label: 'Yearly recurring' },
  { key: 'mrr', label: 'Monthly recurring' },
] as const;

export function BeforeAndAfter({ quote: { before, metrics, delta, currency } }: Props): ReactNode {
  return (
    <Paper withBorder>
      <DataTable
        label="The contract before and after"
        rows={[...METRICS]}
        columns={[
          { header: 'Contract', cell: ({ label }) => label },
          {
            header: 'Before',
            numeric: true,
            cell: ({ key }) => <Money amount={before?.metrics[key]} currency={currency} />,
          },
          { header: 'After', numeric: true, cell: ({ key }) => <Money amount={metrics[key]} currency={currency} /> },
          {
            header: 'Difference',
            numeric: true,
            cell: ({ key }) => <Delta amount={delta?.[key]} currency={currency} />,
          },
        ]}
      />
    </Paper>
  );
}

export function OverviewTab({ quote }: Props): ReactNode {
  const { account, prospect, contact, amendment, acceptance, metrics, currency, pendingRole } = quote;
  const money = (amount: string): ReactNode => <Money amount={amount} currency={currency} />;
  const custom = Object.entries(quote.customFields ?? {}).map(
    ([name, value]) => [labelOf(name), valueInWords(value)] as const,
  );
  return (
    <Stack gap="lg">
      {amendment ? (
        <BeforeAndAfter quote={quote} />
      ) : (
        <Paper bg="gray.0" p="md">
          <Facts
            large
            columns={4}
            facts={{
              'Total price': money(quote.totalPrice),
              'With tax': money(quote.totalAmount),
              'Annual value': money(metrics.acv),
              'Monthly recurring': money(metrics.mrr),
            }}
          />
        </Paper>
      )}
      <Facts
        facts={{
          ...(account && {
            Customer: (
              <Anchor component={Link} to={`/accounts/${account.id}`}>
                {account.name}
              </Anchor>
            ),
          }),
          ...(!account && { Prospect: `${prospect?.company}\n${prospect?.name}` }),
          "Buyer's email": account?.email ?? prospect?.email,
          'Sales contact': contact && `${contact.name}\n${contact.email}`,
          ...(amendment && {
            Amends: (
              <Anchor component={Link} to={`/contracts/${amendment.contractId}`}>
                {amendment.contractNumber}
              </Anchor>
            ),
            'Takes effect': <Day value={amendment.effectiveDate} />,
          }),
          Opportunity: quote.opportunityId,
          Created: <Instant value={quote.createdAt} />,
          ...(pendingRole && { 'Waiting for': humanize(pendingRole) }),
          ...(acceptance && {
            [acceptance.method === 'ONLINE' ? 'Accepted online' : 'Acceptance recorded']: [
              acceptance.name,
              formatInstant(acceptance.at),
              acceptance.reference,
            ]
              .filter(Boolean)
              .join('\n'),
          }),
        }}
      />
      <Divider />
      <Facts facts={termFacts(quote)} />
      {custom.length > 0 && <Facts facts={Object.fromEntries(custom)} />}
      {quote.description && <Facts columns={1} facts={{ 'Note for the buyer': quote.description }} />}
    </Stack>
  );
}
