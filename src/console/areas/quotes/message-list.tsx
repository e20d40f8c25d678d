import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { StatusChip } from '../../shared/layout/status-chip.js';

const LEVELS = {
  ERROR: { label: 'Error', tone: 'bad' },
  WARNING: { label: 'Warning', tone: 'waiting' },
  INFO: { label: 'Note', tone: 'info' },
} as const;

export interface Notice {
  level: keyof typeof LEVELS;
  message: ReactNode;
}

export function MessageList({ messages }: { messages: Notice[] }): ReactNode {
  return (
    <Stack component="ul" aria-label="Messages" gap={8} m={0} p={0}>
      {messages.map(({ level, message }, i) => (
        <Group component="li" key={i} gap="xs" wrap="nowrap" align="flex-start">
          <StatusChip status={level} {...LEVELS[level]} />
          <Text>{message}</Text>
        </Group>
      ))}
    </Stack>
  );
}
