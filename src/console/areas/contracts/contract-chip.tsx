import type { ReactNode } from 'react';
import { StatusChip } from '../../shared/layout/status-chip.js';
import { useViewer } from '../../shared/viewer.js';

/** The API calls a contract active before its start and after its end too. */
export function ContractChip({
  status,
  startDate,
  endDate,
}: {
  status: string;
  startDate: string;
  endDate: string | null;
}): ReactNode {
  const { today } = useViewer();
  if (status === 'ACTIVE' && today < startDate) return <StatusChip status="UPCOMING" tone="info" />;
  return <StatusChip status={status === 'ACTIVE' && endDate && endDate <= today ? 'ENDED' : status} />;
}
