import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { NavigationType, useBeforeUnload, useBlocker } from 'react-router';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';

/** The state of a navigation that follows a save, which the guard lets through. */
export const AFTER_SAVING = 'saved';
const NO_ACTION = { running: false, problems: [], reset: () => undefined };

export function LeaveGuard({ isDirty }: { isDirty: boolean }): ReactNode {
  const blocker = useBlocker(
    ({ currentLocation, nextLocation, historyAction }) =>
      isDirty &&
      currentLocation.pathname !== nextLocation.pathname &&
      !(nextLocation.state === AFTER_SAVING && historyAction === NavigationType.Replace),
  );
  useBeforeUnload((event) => isDirty && event.preventDefault());
  return (
    <ConfirmDialog
      opened={blocker.state === 'blocked'}
      onClose={() => blocker.reset?.()}
      title="Leave without saving?"
      confirmLabel="Discard changes"
      danger
      action={NO_ACTION}
      onConfirm={() => Promise.resolve(blocker.proceed?.())}
    >
      <Text>Your changes to this quote will be lost.</Text>
    </ConfirmDialog>
  );
}
