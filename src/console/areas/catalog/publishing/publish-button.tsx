import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { useViewer } from '../../../shared/viewer.js';
import { PUBLISHABLE, type Publishable } from './publishable.js';

const CONSEQUENCES = {
  Publish: 'The storefront and partners will see it as it is now, with its public prices.',
  Unpublish: 'It will no longer be listed or sold on the storefront. Your own reps can still quote it.',
};

export function PublishButton({
  noun,
  item,
  verb,
  small,
}: Publishable & { verb: keyof typeof CONSEQUENCES; small?: boolean }): ReactNode {
  const [confirming, dialog] = useDisclosure();
  const action = useAction(PUBLISHABLE[noun][verb], { success: `${item.name} ${verb.toLowerCase()}ed` });
  if (!useViewer().can('catalog:write') || (verb === 'Publish' && item.status !== 'ACTIVE')) return null;
  return (
    <>
      <Button
        variant="default"
        size={small ? 'xs' : undefined}
        aria-label={`${verb} ${item.name}`}
        onClick={dialog.open}
      >
        {verb}
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title={`${verb} ${item.name}?`}
        confirmLabel={`${verb} ${noun}`}
        action={action}
        onConfirm={() => action.run({ codes: [item.code] })}
      >
        <Text>{CONSEQUENCES[verb]}</Text>
      </ConfirmDialog>
    </>
  );
}
