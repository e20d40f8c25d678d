import { IconSettings } from '@tabler/icons-react';
import { screen, type Area } from '../../shared/area.js';

export const area: Area = {
  nav: [{ label: 'Settings', to: '/settings', icon: IconSettings, permission: 'self:read' }],
  routes: [
    screen('settings', 'self:read', async () => (await import('./settings-home.js')).SettingsHome),
    screen('settings/password', 'self:read', async () => (await import('./users/password-form.js')).PasswordForm),
    screen(
      'settings/workspace',
      'settings:read',
      async () => (await import('./workspace/workspace-form.js')).Workspace,
    ),
    screen('settings/audit', 'audit:read', async () => (await import('./audit/audit-list.js')).AuditList),

    screen('settings/users', 'users:manage', async () => (await import('./users/user-list.js')).UserList),
    screen('settings/users/new', 'users:manage', async () => (await import('./users/user-form.js')).UserScreen),
    screen('settings/users/:id', 'users:manage', async () => (await import('./users/user-page.js')).UserPage),
    screen('settings/users/:id/edit', 'users:manage', async () => (await import('./users/user-form.js')).UserScreen),

    screen('settings/keys', 'keys:manage', async () => (await import('./keys/key-list.js')).KeyList),
    screen('settings/keys/new', 'keys:manage', async () => (await import('./keys/key-form.js')).KeyForm),

    screen('settings/webhooks', 'settings:write', async () => (await import('./webhooks/webhook-list.js')).WebhookList),
    screen(
      'settings/webhooks/new',
      'settings:write',
      async () => (await import('./webhooks/webhook-form.js')).WebhookScreen,
    ),
    screen(
      'settings/webhooks/:id',
      'settings:write',
      async () => (await import('./webhooks/webhook-page.js')).WebhookPage,
    ),
    screen(
      'settings/webhooks/:id/edit',
      'settings:write',
      async () => (await import('./webhooks/webhook-form.js')).WebhookScreen,
    ),

    ...listAndForm(
      'approval-rules',
      'settings',
      async () => (await import('./approval-rules/rule-list.js')).RuleList,
      async () => (await import('./approval-rules/rule-form.js')).RuleScreen,
    ),
    ...listAndForm(
      'plugins',
      'settings',
      async () => (await import('./plugins/plugin-list.js')).PluginList,
      async () => (await import('./plugins/plugin-form.js')).PluginScreen,
    ),
    ...listAndForm(
      'billing-entities',
      'settings',
      async () => (await import('./billing-entities/entity-list.js')).EntityList,
      async () => (await import('./billing-entities/entity-form.js')).EntityScreen,
    ),
    ...listAndForm(
      'tax-rates',
      'catalog',
      async () => (await import('./tax-rates/tax-rate-list.js')).TaxRateList,
      async () => (await import('./tax-rates/tax-rate-form.js')).TaxRateScreen,
    ),
  ],
};

type Load = Parameters<typeof screen>[2];

/** The form also shows a record to those who may only read it. */
function listAndForm(path: string, scope: 'settings' | 'catalog', list: Load, form: Load): Area['routes'] {
  return [
    screen(`settings/${path}`, `${scope}:read`, list),
    screen(`settings/${path}/new`, `${scope}:write`, form),
    screen(`settings/${path}/:id`, `${scope}:read`, form),
  ];
}
