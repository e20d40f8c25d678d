import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useViewer } from '../../../shared/viewer.js';
import type { Draft } from './draft.js';

/** Says what applying an amendment would pass over, or why the viewer cannot. */
export function OpenApprovals({ quote }: Pick<Draft, 'quote'>): ReactNode {
  const { can } = useViewer();
  const reasons = quote.requiredApprovals?.flatMap((step) => step.reasons.map(({ message }) => message)) ?? [];
  if (reasons.length === 0 || quote.status === 'APPROVED') return null;
  return (
    <Alert color="yellow" title={can('approvals:bypass') ? 'This skips an approval' : 'This needs approval first'}>
      {reasons.join(' ')} {can('approvals:bypass') ? 'The audit trail will say so.' : 'Submit it as a quote instead.'}
    </Alert>
  );
}
