import { Button, Group, Modal, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Action } from '../api/use-action.js';
import { Problems } from './problems.js';

interface Props {
  opened: boolean;
  onClose: () => void;
  title: string;
  /** The verb on the button, such as "Delete account". */
  confirmLabel: string;
  danger?: boolean;
  size?: 'md' | 'lg' | 'xl';
  action: Pick<Action<unknown, never>, 'running' | 'problems' | 'reset'>;
  /** The dialog closes if this gives a payload, and shows the action's problems if not. */
  onConfirm: () => Promise<unknown>;
  /** What will happen, and any fields. */
  children: ReactNode;
}

export function ConfirmDialog({
  opened,
  onClose,
  title,
  confirmLabel,
  danger,
  size,
  action,
  onConfirm,
  children,
}: Props): ReactNode {
  function close(): void {
    action.reset();
    onClose();
  }
  return (
    <Modal opened={opened} onClose={() => action.running || close()} title={title} size={size} centered>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          // React passes an event through a portal to a form around the dialog.
          event.stopPropagation();
          void onConfirm().then((done) => done && close());
        }}
      >
        <Stack>
          {children}
          <Problems problems={action.problems} />
          <Group justify="flex-end" gap="xs">
            <Button variant="default" disabled={action.running} onClick={close}>
              Cancel
            </Button>
            <Button type="submit" color={danger ? 'red' : undefined} loading={action.running}>
              {confirmLabel}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
