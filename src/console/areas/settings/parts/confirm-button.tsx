import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { Action } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';

interface Props {
  label: string;
  title: string;
  confirmLabel: string;
  danger?: boolean;
  /** For a row of a table. */
  small?: boolean;
  action: Pick<Action<unknown, never>, 'running' | 'problems' | 'reset'>;
  onConfirm: () => Promise<unknown>;
  /** What will happen. */
  children: ReactNode;
}

export function ConfirmButton({ label, small, children, ...props }: Props): ReactNode {
  const [opened, dialog] = useDisclosure();
  return (
    <>
      <Button variant="default" size={small ? 'compact-sm' : undefined} onClick={dialog.open}>
        {label}
      </Button>
      <ConfirmDialog opened={opened} onClose={dialog.close} {...props}>
        <Text>{children}</Text>
      </ConfirmDialog>
    </>
  );
}
