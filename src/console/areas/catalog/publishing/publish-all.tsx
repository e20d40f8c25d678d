import { Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { client, describeFailure } from '../../../shared/api/client.js';
import { useAction } from '../../../shared/api/use-action.js';
import { ConfirmDialog } from '../../../shared/layout/confirm-dialog.js';
import { counted } from '../labels.js';
import { PUBLISHABLE, type Publishable } from './publishable.js';
import type { CatalogProductPublicationsQueryVariables as Variables } from './publishing.generated.js';

const LARGEST_PAGE = 250;

interface Props {
  noun: Publishable['noun'];
  /** What the list on screen is narrowed by. */
  filter: Pick<Variables, 'search' | 'status' | 'publishStatus'>;
  count: number;
}

/** Publishes every page of the list in one mutation, so that it is all or nothing. */
export function PublishAll({ noun, filter, count }: Props): ReactNode {
  const [confirming, dialog] = useDisclosure();
  const [gathering, setGathering] = useState(false);
  const [failure, setFailure] = useState<string>();
  const publish = useAction(PUBLISHABLE[noun].Publish, { success: `${counted(count, noun)} published` });

  async function gather(after?: string | null): Promise<string[] | undefined> {
    const { data, error } = await client.query(PUBLISHABLE[noun].list, { ...filter, first: LARGEST_PAGE, after });
    setFailure(error && describeFailure(error));
    if (!data) return undefined;
    const { nodes, pageInfo } = data.items;
    const rest = pageInfo.hasNextPage ? await gather(pageInfo.endCursor) : [];
    return rest && [...nodes.map(({ code }) => code), ...rest];
  }

  async function confirm(): Promise<unknown> {
    setGathering(true);
    const codes = await gather();
    setGathering(false);
    return codes && publish.run({ codes });
  }

  return (
    <>
      <Button disabled={count === 0} onClick={dialog.open}>
        Publish all
      </Button>
      <ConfirmDialog
        opened={confirming}
        onClose={dialog.close}
        title={`Publish ${counted(count, noun)}?`}
        confirmLabel={`Publish ${counted(count, noun)}`}
        action={{ ...publish, running: gathering || publish.running, problems: failure ? [failure] : publish.problems }}
        onConfirm={confirm}
      >
        <Text>This publishes everything in the list, on every page. The storefront and partners see it at once.</Text>
      </ConfirmDialog>
    </>
  );
}
