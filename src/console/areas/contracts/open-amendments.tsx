import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useData } from '../../shared/api/use-data.js';
import { Day } from '../../shared/format/values.js';
import { Problems } from '../../shared/layout/problems.js';
import { Section } from '../../shared/layout/section.js';
import { StatusChip } from '../../shared/layout/status-chip.js';
import { Delta } from '../../shared/lines/delta.js';
import { DataTable } from '../../shared/list/data-table.js';
import { useViewer } from '../../shared/viewer.js';
import { ContractOpenAmendmentsDocument } from './contracts.generated.js';

export function OpenAmendments({ contractId }: { contractId: string }): ReactNode {
  const { can } = useViewer();
  const { data, error } = useData({ query: ContractOpenAmendmentsDocument, variables: { id: contractId } });
  if (error) return <Problems problems={[error]} />;
  if (!data?.quotes.nodes.length) return null;
  return (
    <Section title="Open amendments">
      <DataTable
        label="Open amendments"
        rows={data.quotes.nodes}
        linkTo={({ id, status, amendment }) =>
          can('quotes:write') && (status === 'DRAFT' || amendment?.outdated)
            ? `/contracts/${contractId}/amend?quote=${id}`
            : `/quotes/${id}`
        }
        columns={[
          { header: 'Name', cell: ({ name }) => name },
          { header: 'Quote', cell: ({ number }) => number },
          {
            header: 'Status',
            cell: ({ status, amendment }) => (
              <Group gap={4}>
                <StatusChip status={status} />
                {amendment?.outdated && <StatusChip status="OUTDATED" />}
              </Group>
            ),
          },
          { header: 'Effective', cell: ({ amendment }) => <Day value={amendment?.effectiveDate} /> },
          {
            header: 'Change in MRR',
            numeric: true,
            cell: ({ delta, currency }) => <Delta amount={delta?.mrr} currency={currency} />,
          },
        ]}
      />
    </Section>
  );
}
