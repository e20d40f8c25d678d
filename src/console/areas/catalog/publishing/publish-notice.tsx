import { Alert, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { PublishButton } from './publish-button.js';
import type { Publishable } from './publishable.js';

export function PublishNotice({ noun, item }: Publishable): ReactNode {
  if (item.publishStatus !== 'OUTDATED' || item.status !== 'ACTIVE') return null;
  return (
    <Alert color="yellow" role="status" py="sm">
      <Group justify="space-between">
        <Text>This {noun} has changed since it was published. The storefront still shows the earlier copy.</Text>
        <PublishButton noun={noun} item={item} verb="Publish" small />
      </Group>
    </Alert>
  );
}
