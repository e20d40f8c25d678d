import { IconCode } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [{ label: 'API explorer', to: '/api', icon: IconCode, permission: 'self:read' }],
  routes: [screen('api', 'self:read', async () => (await import('./explorer.js')).Explorer)],
};
