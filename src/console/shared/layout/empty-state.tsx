import { Stack, Text, ThemeIcon } from '@mantine/core';
import { IconInbox, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  description?: string;
  icon?: Icon;
  action?: ReactNode;
}

export function EmptyState({ title, description, icon: Picture = IconInbox, action }: Props): ReactNode {
  return (
    <Stack align="center" gap={6} py={48} px="md" ta="center">
      <ThemeIcon variant="light" color="gray" size={44} radius="xl" mb={6}>
        <Picture size={22} aria-hidden />
      </ThemeIcon>
      <Text fw={600}>{title}</Text>
      {description && (
        <Text c="dimmed" maw={420} mb={6}>
          {description}
        </Text>
      )}
      {action}
    </Stack>
  );
}
