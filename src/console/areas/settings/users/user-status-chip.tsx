import type { ReactNode } from 'react';
import { StatusChip } from '../../../shared/layout/status-chip.js';
import type { SettingsUserDetailsFragment } from './users.generated.js';

export function UserStatusChip({ user: { status } }: { user: SettingsUserDetailsFragment }): ReactNode {
  return <StatusChip status={status} tone={status === 'INVITED' ? 'waiting' : undefined} />;
}
