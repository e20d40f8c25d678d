import { IconChecklist, IconFileDescription } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [
    { label: 'Quotes', to: '/quotes', icon: IconFileDescription, permission: 'quotes:read' },
    {
      label: 'Approvals',
      to: '/approvals',
      icon: IconChecklist,
      permission: 'approvals:decide',
      unless: 'quotes:read',
    },
  ],
  routes: [
    screen('quotes', 'quotes:read', async () => (await import('./inbox/inbox.js')).Inbox, [
      screen(':id', 'quotes:read', async () => (await import('./drawer/quote-drawer.js')).QuoteDrawer),
    ]),
    screen('approvals', 'approvals:decide', async () => (await import('./inbox/approval-queue.js')).ApprovalQueue),
    screen('quotes/new', 'quotes:write', async () => (await import('./wizard/wizard-pages.js')).NewQuote),
    screen('quotes/:id/edit', 'quotes:write', async () => (await import('./wizard/wizard-pages.js')).EditQuote),
  ],
};
