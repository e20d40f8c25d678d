import {
  IconAdjustments,
  IconBuildingBank,
  IconChecklist,
  IconHistory,
  IconKey,
  IconLock,
  IconPuzzle,
  IconReceiptTax,
  IconUsers,
  IconWebhook,
  type Icon,
} from '@tabler/icons-react';

export interface Topic {
  label: string;
  to: string;
  description: string;
  icon: Icon;
  permission: string;
}

export const HOME = { label: 'Settings', to: '/settings' };

export const TOPICS = {
  users: {
    label: 'Users',
    to: '/settings/users',
    description: 'Who can sign in, and what they may do.',
    icon: IconUsers,
    permission: 'users:manage',
  },
  keys: {
    label: 'API keys',
    to: '/settings/keys',
    description: 'How your other systems sign in to the API.',
    icon: IconKey,
    permission: 'keys:manage',
  },
  password: {
    label: 'Your password',
    to: '/settings/password',
    description: 'Changing it signs you out everywhere else.',
    icon: IconLock,
    permission: 'self:read',
  },
  rules: {
    label: 'Approval rules',
    to: '/settings/approval-rules',
    description: 'Who must approve which quotes.',
    icon: IconChecklist,
    permission: 'settings:read',
  },
  entities: {
    label: 'Billing entities',
    to: '/settings/billing-entities',
    description: 'The companies that you sell and invoice as.',
    icon: IconBuildingBank,
    permission: 'settings:read',
  },
  taxRates: {
    label: 'Tax rates',
    to: '/settings/tax-rates',
    description: 'The tax on each kind of product, by place.',
    icon: IconReceiptTax,
    permission: 'catalog:read',
  },
  plugins: {
    label: 'Plugins',
    to: '/settings/plugins',
    description: 'Your own scripts that take part in pricing.',
    icon: IconPuzzle,
    permission: 'settings:read',
  },
  webhooks: {
    label: 'Webhooks',
    to: '/settings/webhooks',
    description: 'Tell your other systems what happens here.',
    icon: IconWebhook,
    permission: 'settings:write',
  },
  workspace: {
    label: 'Workspace',
    to: '/settings/workspace',
    description: 'Its name, currency, time zone and checks.',
    icon: IconAdjustments,
    permission: 'settings:read',
  },
  audit: {
    label: 'Audit trail',
    to: '/settings/audit',
    description: 'Who changed what, and when.',
    icon: IconHistory,
    permission: 'audit:read',
  },
} satisfies Record<string, Topic>;
