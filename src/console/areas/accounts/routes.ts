import { IconBuilding } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [{ label: 'Accounts', to: '/accounts', icon: IconBuilding, permission: 'accounts:read' }],
  routes: [
    screen('accounts', 'accounts:read', async () => (await import('./account-list.js')).AccountList),
    screen('accounts/new', 'accounts:write', async () => (await import('./account-form.js')).NewAccount),
    screen('accounts/:id', 'accounts:read', async () => (await import('./account-page.js')).AccountPage),
    screen(
      'accounts/:id/quotes',
      'quotes:read',
      async () => (await import('./account-quote-list.js')).AccountQuoteList,
    ),
    screen('accounts/:id/edit', 'accounts:write', async () => (await import('./account-form.js')).EditAccount),
  ],
};
