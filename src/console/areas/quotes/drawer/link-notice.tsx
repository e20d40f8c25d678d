import { Alert, Button, CopyButton, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconLink } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Outcome } from './commands.js';

/** The server keeps only a link's hash, so this is the one time that it is shown. */
export function LinkNotice({ outcome, onClose }: { outcome: Outcome; onClose: () => void }): ReactNode {
  const url = outcome.acceptanceUrl ?? '';
  const others = outcome.warnings.filter(({ code }) => code !== 'MAIL_NOT_SENT');
  return (
    <Alert
      title="The buyer's link"
      icon={<IconLink aria-hidden />}
      withCloseButton
      closeButtonLabel="Hide the link"
      onClose={onClose}
    >
      <Stack gap="xs">
        <Text>
          {outcome.mailQueued
            ? 'A mail with this link is on its way.'
            : 'No mail was sent, so pass this link on yourself.'}{' '}
          It is shown only once, and whoever has it can accept.
        </Text>
        {others.map(({ message }) => (
          <Text key={message}>{message}</Text>
        ))}
        <Group gap="xs">
          <TextInput
            flex={1}
            readOnly
            aria-label="Acceptance link"
            value={url}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton value={url}>
            {({ copied, copy }) => <Button onClick={copy}>{copied ? 'Copied' : 'Copy link'}</Button>}
          </CopyButton>
        </Group>
      </Stack>
    </Alert>
  );
}
