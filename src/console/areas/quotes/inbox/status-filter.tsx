import { Button, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { humanize } from '../../../shared/format/words.js';

export const STATUSES = [
  'DRAFT',
  'IN_REVIEW',
  'APPROVED',
  'SENT',
  'ACCEPTED',
  'CONVERTED',
  'REJECTED',
  'EXPIRED',
] as const;
type Status = (typeof STATUSES)[number];

export function StatusFilter({
  value,
  onChange,
}: {
  value: Status[];
  onChange: (statuses: Status[]) => void;
}): ReactNode {
  const chip = (label: string, pressed: boolean, next: Status[]): ReactNode => (
    <Button
      key={label}
      size="compact-sm"
      px={10}
      fz="xs"
      fw={500}
      radius="xl"
      variant={pressed ? 'filled' : 'default'}
      aria-pressed={pressed}
      onClick={() => onChange(next)}
    >
      {label}
    </Button>
  );
  return (
    <Group gap={6} role="group" aria-label="Status">
      {chip('All', value.length === 0, [])}
      {STATUSES.map((status) =>
        value.includes(status)
          ? chip(
              humanize(status),
              true,
              value.filter((each) => each !== status),
            )
          : chip(humanize(status), false, [...value, status]),
      )}
    </Group>
  );
}
