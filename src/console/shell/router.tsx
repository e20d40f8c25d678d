import type { ReactNode } from 'react';
import { createBrowserRouter, Navigate } from 'react-router';
import { useViewer } from '../shared/viewer.js';
import { areaRoutes, navigationFor } from './areas.js';
import { Failure, NoAccess, NotFound } from './error-pages.js';
import { SessionGate } from './session-gate.js';
import { Welcome } from './welcome.js';

function Home(): ReactNode {
  const first = navigationFor(useViewer().can)[0]?.entries[0];
  return first ? <Navigate to={first.to} replace /> : <NoAccess />;
}

const screens = [{ index: true, Component: Home }, ...areaRoutes, { path: '*', Component: NotFound }];

export const router = createBrowserRouter(
  [
    { path: 'welcome', Component: Welcome, errorElement: <Failure /> },
    {
      Component: SessionGate,
      HydrateFallback: () => null,
      errorElement: <Failure />,
      // A screen that fails leaves the navigation standing.
      children: [{ errorElement: <Failure />, children: screens }],
    },
  ],
  { basename: '/console' },
);
