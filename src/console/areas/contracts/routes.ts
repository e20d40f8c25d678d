import { IconContract } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [{ label: 'Contracts', to: '/contracts', icon: IconContract, permission: 'contracts:read' }],
  routes: [
    screen('contracts', 'contracts:read', async () => (await import('./contract-list.js')).ContractList),
    screen('contracts/:id', 'contracts:read', async () => (await import('./contract-page.js')).ContractPage),
    screen('contracts/:id/amend', 'quotes:write', async () => (await import('./amend/amend-page.js')).AmendPage),
  ],
};
