import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';

export interface NavEntry {
  label: string;
  to: string;
  icon: Icon;
  permission: string;
  /** Hides it from those who have this permission, and with it a better screen. */
  unless?: string;
}

/** What `areas/NAME/routes.ts` exports as `area`. */
export interface Area {
  nav: NavEntry[];
  routes: RouteObject[];
}

/** A route whose code loads when it is first opened, for viewers who have the permission. */
export function screen(
  path: string,
  permission: string,
  load: () => Promise<ComponentType>,
  children?: RouteObject[],
): RouteObject {
  return { path, handle: { permission }, lazy: async () => ({ Component: await load() }), children };
}
