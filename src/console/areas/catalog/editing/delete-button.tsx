import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import type { AnyVariables, TypedDocumentNode } from 'urql';
import type { ProblemFragment } from '../../../shared/api/problem.generated.js';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { capitalized } from '../labels.js';

export interface Outcome {
  errors: ProblemFragment[];
  warnings: ProblemFragment[];
}

interface Props<Variables> {
  noun: string;
  name: string;
  mutation: TypedDocumentNode<{ result: Outcome }, Variables>;
  variables: NoInfer<Variables>;
  /** Where to go afterwards. */
  to: string;
  consequence?: string;
}

export function DeleteButton<Variables extends AnyVariables>({
  noun,
  name,
  mutation,
  variables,
  to,
  consequence = 'This cannot be undone.',
}: Props<Variables>): ReactNode {
  const navigate = useNavigate();
  const [confirming, dialog] = useDisclosure();
  const remove = useAction(mutation, { success: `${capitalized(noun)} deleted` });
  if (!useViewer().can('catalog:write')) return null;
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        Delete
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title={`Delete ${name}?`}
        confirmLabel={`Delete ${noun}`}
        danger
        action={remove}
        onConfirm={async () => (await remove.run(variables)) && navigate(to)}
      >
        <Text>{consequence}</Text>
      </ConfirmDialog>
    </>
  );
}
