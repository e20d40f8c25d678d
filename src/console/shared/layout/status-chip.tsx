import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanize } from '../format/words.js';

const TONES = {
  good: {
    color: 'green',
    statuses: ['ACTIVE', 'ACCEPTED', 'APPROVED', 'AVAILABLE', 'DELIVERED', 'PAID', 'PUBLISHED', 'SUCCEEDED'],
  },
  waiting: { color: 'yellow', statuses: ['IN_REVIEW', 'OUTDATED', 'PARTIALLY_PAID', 'PENDING', 'UNPAID'] },
  bad: { color: 'red', statuses: ['DECLINED', 'FAILED', 'REJECTED'] },
  info: { color: 'accent', statuses: ['CONVERTED', 'OVERRIDDEN', 'SENT'] },
  neutral: { color: 'gray', statuses: [] as string[] },
};

/** A value of any status enum, coloured by what it means unless `tone` says otherwise. */
export function StatusChip({
  status,
  label,
  tone,
}: {
  status: string;
  label?: string;
  tone?: keyof typeof TONES;
}): ReactNode {
  const { color } = tone
    ? TONES[tone]
    : (Object.values(TONES).find(({ statuses }) => statuses.includes(status)) ?? TONES.neutral);
  return (
    <Badge variant="light" color={color} tt="none" fw={600} fz="xs" lts={0} miw="max-content">
      {label ?? humanize(status)}
    </Badge>
  );
}
