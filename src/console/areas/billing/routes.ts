import { IconChartBar, IconFileInvoice, IconReceiptRefund } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [
    { label: 'Invoices', to: '/invoices', icon: IconFileInvoice, permission: 'billing:read' },
    { label: 'Credits', to: '/credits', icon: IconReceiptRefund, permission: 'billing:read' },
    { label: 'Usage', to: '/usage', icon: IconChartBar, permission: 'billing:read' },
  ],
  routes: [
    screen('invoices', 'billing:read', async () => (await import('./invoices/invoice-list.js')).InvoiceList),
    screen('invoices/run', 'billing:write', async () => (await import('./invoices/billing-run.js')).BillingRun),
    screen('invoices/:id', 'billing:read', async () => (await import('./invoices/invoice-page.js')).InvoicePage),
    screen('invoices/:id/rebill', 'billing:write', async () => (await import('./invoices/rebill.js')).Rebill),
    screen('credits', 'billing:read', async () => (await import('./credits/credit-list.js')).CreditList),
    screen('credits/:id', 'billing:read', async () => (await import('./credits/credit-page.js')).CreditPage),
    screen('usage', 'billing:read', async () => (await import('./usage/usage-page.js')).UsagePage),
  ],
};
