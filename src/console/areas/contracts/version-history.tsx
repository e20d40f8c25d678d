import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Day, Instant, Money } from '../../shared/format/values.js';
import { Section } from '../../shared/layout/section.js';
import { StatusChip } from '../../shared/layout/status-chip.js';
import { DataTable } from '../../shared/list/data-table.js';
import { RecordLink } from '../billing/record-link.js';
import type { ContractDetailsFragment } from './contracts.generated.js';

export function VersionHistory({
  contract: { id, versions, currency },
  shown,
}: {
  contract: ContractDetailsFragment;
  shown: number;
}): ReactNode {
  return (
    <Section title="Versions">
      <DataTable
        label="Versions"
        rows={versions.toReversed()}
        columns={[
          {
            header: 'Version',
            cell: ({ version }) => (
              <Group gap="xs">
                {version === shown ? (
                  <Text fw={600} className="figure">
                    Version {version}
                  </Text>
                ) : (
                  <Anchor
                    component={Link}
                    to={`/contracts/${id}?version=${version}`}
                    className="figure"
                    onClick={() => scrollTo(0, 0)}
                  >
                    Version {version}
                  </Anchor>
                )}
                {version === versions.length && <StatusChip status="CURRENT" tone="good" />}
              </Group>
            ),
          },
          {
            header: 'Made by',
            cell: ({ quote, createdAt }) => (
              <>
                {quote && <RecordLink to={`/quotes/${quote.id}`}>{quote.name}</RecordLink>}
                <Text size="xs" c="dimmed">
                  {quote && `${quote.number} · `}
                  <Instant value={createdAt} />
                </Text>
              </>
            ),
          },
          { header: 'Effective', cell: ({ effectiveDate }) => <Day value={effectiveDate} /> },
          { header: 'MRR', numeric: true, cell: ({ metrics }) => <Money amount={metrics.mrr} currency={currency} /> },
          {
            header: 'Total',
            numeric: true,
            cell: ({ totalPrice }) => <Money amount={totalPrice} currency={currency} />,
          },
        ]}
      />
    </Section>
  );
}
