import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { TypedDocumentNode } from 'urql';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { capitalized } from '../labels.js';
import type { Outcome } from './delete-button.js';

interface Props {
  noun: string;
  item: { id: string; version: number; name: string; status: string };
  update: TypedDocumentNode<
    { result: Outcome },
    { id: string; expectedVersion: number; input: { status: 'ACTIVE' | 'INACTIVE' } }
  >;
}

const ACTIVATE = { verb: 'Activate', status: 'ACTIVE', consequence: 'It can then be put on quotes.' } as const;
const DEACTIVATE = {
  verb: 'Deactivate',
  status: 'INACTIVE',
  consequence: 'It can no longer be put on quotes, and leaves the storefront at once. Saved quotes keep it.',
} as const;

export function StatusButton({ noun, item: { id, version, name, status: now }, update }: Props): ReactNode {
  const { verb, status, consequence } = now === 'ACTIVE' ? DEACTIVATE : ACTIVATE;
  const [confirming, dialog] = useDisclosure();
  const change = useAction(update, { success: `${capitalized(noun)} ${verb.toLowerCase()}d` });
  return (
    <>
      <Button variant="default" onClick={dialog.open}>
        {verb}
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title={`${verb} ${name}?`}
        confirmLabel={`${verb} ${noun}`}
        action={change}
        onConfirm={() => change.run({ id, expectedVersion: version, input: { status } })}
      >
        <Text>{consequence}</Text>
      </ConfirmDialog>
    </>
  );
}
