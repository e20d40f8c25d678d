import { area as accounts } from '../areas/accounts/routes.js';
import { area as api } from '../areas/api/routes.js';
import { area as billing } from '../areas/billing/routes.js';
import { area as catalog } from '../areas/catalog/routes.js';
import { area as contracts } from '../areas/contracts/routes.js';
import { area as quotes } from '../areas/quotes/routes.js';
import { area as settings } from '../areas/settings/routes.js';
import type { NavEntry } from '../shared/area.js';

const SECTIONS = {
  Sales: [quotes, accounts, contracts],
  Billing: [billing],
  Catalog: [catalog],
  Workspace: [settings, api],
};

export const areaRoutes = Object.values(SECTIONS).flatMap((areas) => areas.flatMap(({ routes }) => routes));

/** The sections of the sidebar that have something for the viewer. */
export function navigationFor(can: (permission: string) => boolean): { title: string; entries: NavEntry[] }[] {
  return Object.entries(SECTIONS)
    .map(([title, areas]) => ({
      title,
      entries: areas
        .flatMap(({ nav }) => nav)
        .filter(({ permission, unless }) => can(permission) && !(unless && can(unless))),
    }))
    .filter(({ entries }) => entries.length > 0);
}
