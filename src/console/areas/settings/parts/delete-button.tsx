import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { Action } from '../../../shared/api/use-action.js';
import { ConfirmButton } from './confirm-button.js';

interface Props {
  noun: string;
  record: { id: string; version: number };
  action: Action<unknown, { id: string; expectedVersion: number }>;
  /** Where to go afterwards. */
  back: string;
  children: ReactNode;
}

export function DeleteButton({ noun, record: { id, version }, action, back, children }: Props): ReactNode {
  const navigate = useNavigate();
  return (
    <ConfirmButton
      label="Delete"
      title={`Delete this ${noun}?`}
      confirmLabel={`Delete ${noun}`}
      danger
      action={action}
      onConfirm={async () => (await action.run({ id, expectedVersion: version })) && navigate(back)}
    >
      {children}
    </ConfirmButton>
  );
}
