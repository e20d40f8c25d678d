import { Box, Divider, NavLink, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { IconLogout } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { messageOf } from '../shared/api/http.js';
import { useViewer } from '../shared/viewer.js';
import { navigationFor } from './areas.js';
import { signOut } from './auth.js';

export function Sidebar({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const { can, name, tenant } = useViewer();
  const { pathname } = useLocation();
  const sections = navigationFor(can);
  const [current] = sections
    .flatMap(({ entries }) => entries.map(({ to }) => to))
    .filter((to) => `${pathname}/`.startsWith(`${to}/`))
    .sort((a, b) => b.length - a.length);
  const leave = (): void =>
    void signOut().catch((error: unknown) => notifications.show({ color: 'red', message: messageOf(error) }));
  return (
    <>
      <Box flex={1} px={10} pb="sm" style={{ overflowY: 'auto' }}>
        {sections.map(({ title, entries }) => (
          <div key={title} role="group" aria-label={title}>
            <Text size="xs" fw={600} c="dimmed" px={12} mt="md" mb={4}>
              {title}
            </Text>
            {entries.map(({ label, to, icon: Picture }) => (
              <NavLink
                key={to}
                component={Link}
                to={to}
                label={label}
                className="nav-link"
                leftSection={<Picture size={18} stroke={1.75} aria-hidden />}
                aria-current={to === current ? 'page' : undefined}
                onClick={onNavigate}
              />
            ))}
          </div>
        ))}
      </Box>
      <Divider />
      <Box p={10}>
        <Text fw={500} px={12} truncate>
          {name}
        </Text>
        <Text size="xs" c="dimmed" px={12} mb={6} truncate>
          {tenant.name}
        </Text>
        <NavLink
          component="button"
          label="Sign out"
          className="nav-link"
          leftSection={<IconLogout size={18} stroke={1.75} aria-hidden />}
          onClick={leave}
        />
      </Box>
    </>
  );
}
