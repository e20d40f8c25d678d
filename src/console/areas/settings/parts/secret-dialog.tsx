import { Button, CopyButton, Group, Modal, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  label: string;
  /** The dialog is open while there is one. */
  secret: string | null | undefined;
  onClose: () => void;
  children: ReactNode;
}

/** Shows what the server gives only once, so a stray click or key does not close it. */
export function SecretDialog({ title, label, secret, onClose, children }: Props): ReactNode {
  return (
    <Modal
      opened={Boolean(secret)}
      onClose={onClose}
      title={title}
      size="lg"
      centered
      withCloseButton={false}
      closeOnClickOutside={false}
      closeOnEscape={false}
    >
      <Stack>
        <Text>{children}</Text>
        <Textarea
          label={label}
          description="Copy it now. It is not shown again."
          readOnly
          rows={2}
          value={secret ?? ''}
          data-autofocus
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', wordBreak: 'break-all' } }}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <Group justify="flex-end" gap="xs">
          {/* A page on plain HTTP has no clipboard. */}
          {isSecureContext && (
            <CopyButton value={secret ?? ''}>
              {({ copied, copy }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
          )}
          <Button onClick={onClose}>Done</Button>
        </Group>
      </Stack>
    </Modal>
  );
}
