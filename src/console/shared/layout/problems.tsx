import { Alert } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** The errors that belong to no field. */
export function Problems({ problems }: { problems: string[] }): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      {[...new Set(problems)].map((problem) => (
        <div key={problem}>{problem}</div>
      ))}
    </Alert>
  );
}
