import type { ReactNode } from 'react';
import { createBrowserRouter, Navigate } from 'react-router';
import { useViewer } from '../shared/viewer.js';
import { areaRoutes, navigationFor } from './areas.js';
import { Failure, NoAccess, NotFound } from './error-pages.js';
import { SessionGate } from './session-gate.js';
import { Welcome } from './welcome.js';

function Home(): ReactNode {
  const entries = navigationFor(useViewer().can).flatMap((section) => section.entries);
  // Neither a stand-in nor a screen that everyone has is someone's main work.
  const first = entries.find(({ unless, permission }) => !unless && permission !== 'self:read') ?? entries[0];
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
