import { createContext, use } from 'react';
import type { ViewerQuery } from './viewer.generated.js';

export type Viewer = ViewerQuery['viewer'];
export const ViewerContext = createContext<Viewer | null>(null);

/** Who is signed in. `can` only decides what to show: the server checks every request. */
export function useViewer(): Viewer & { can: (permission: string) => boolean } {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('Nobody is signed in here.');
  return { ...viewer, can: (permission) => viewer.permissions.includes(permission) };
}
