import { AppShell, Box, Burger, Drawer, Group } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import { useEffect, useRef, type ReactNode } from 'react';
import { Outlet, useLocation, useMatches } from 'react-router';
import { useViewer } from '../shared/viewer.js';
import { Brand } from './brand.js';
import { NoAccess } from './error-pages.js';
import { Sidebar } from './sidebar.js';

export function Shell(): ReactNode {
  const { can } = useViewer();
  const isWide = useMediaQuery('(min-width: 66em)', true, { getInitialValueInEffect: false });
  const [menuOpened, menu] = useDisclosure();
  const main = useRef<HTMLElement>(null);
  const matches = useMatches() as { pathname: string; handle?: { permission: string } }[];
  const screens = matches.flatMap(({ pathname, handle }) => (handle ? [{ pathname, ...handle }] : []));
  // A nested route, such as a drawer over a list, is not a new page.
  const page = screens[0]?.pathname;
  const { key } = useLocation();
  const firstKey = useRef(key);
  const hasMoved = key !== firstKey.current;
  useEffect(() => {
    scrollTo(0, 0);
    if (hasMoved && document.activeElement === document.body) main.current?.focus({ preventScroll: true });
  }, [page, hasMoved]);

  return (
    <AppShell
      header={isWide ? undefined : { height: 52 }}
      navbar={isWide ? { width: 232, breakpoint: 0 } : undefined}
      padding={isWide ? 'xl' : 'lg'}
      transitionDuration={0}
    >
      <a
        className="skip-link"
        href="#main"
        onClick={(event) => {
          event.preventDefault();
          main.current?.focus();
        }}
      >
        Skip to content
      </a>
      {isWide ? (
        <AppShell.Navbar aria-label="Main">
          <Box px={22} pt="lg" pb={4}>
            <Brand />
          </Box>
          <Sidebar />
        </AppShell.Navbar>
      ) : (
        <AppShell.Header>
          <Group h="100%" px="md">
            <Burger size="sm" aria-label="Menu" aria-expanded={menuOpened} onClick={menu.open} />
            <Brand />
          </Group>
          <Drawer
            opened={menuOpened}
            onClose={menu.close}
            size={280}
            title={<Brand />}
            styles={{ body: { padding: 0 } }}
          >
            <nav aria-label="Main">
              <Sidebar onNavigate={menu.close} />
            </nav>
          </Drawer>
        </AppShell.Header>
      )}
      <AppShell.Main id="main" ref={main} tabIndex={-1}>
        <Box key={page} maw={1400} mx="auto">
          {screens.every(({ permission }) => can(permission)) ? <Outlet /> : <NoAccess />}
        </Box>
      </AppShell.Main>
    </AppShell>
  );
}
