export type Permission =
  | 'self:read'
  | 'published:read'
  | 'catalog:read'
  | 'catalog:write'
  | 'accounts:read'
  | 'accounts:write'
  | 'accounts:delete'
  | 'quotes:preview'
  | 'quotes:read'
  | 'quotes:write'
  | 'quotes:accept'
  | 'approvals:decide'
  | 'approvals:override'
  | 'approvals:bypass'
  | 'templates:manage'
  | 'contracts:read'
  | 'checkout:use'
  | 'billing:read'
  | 'billing:write'
  | 'usage:write'
  | 'settings:read'
  | 'audit:read'
  | 'keys:manage'
  | 'users:manage'
  | 'settings:write'
  | 'tenants:manage';

const READER = [
  'published:read',
  'catalog:read',
  'accounts:read',
  'quotes:preview',
  'quotes:read',
  'contracts:read',
  'billing:read',
  'settings:read',
] as const;
const SELLER = ['accounts:write', 'accounts:delete', 'quotes:write'] as const;
const BILLER = ['billing:write', 'usage:write'] as const;
/** Whoever an approval rule may name. A step can only be decided by a holder of its role. */
const DECIDER = ['approvals:decide'] as const;
const ADMINISTRATOR = [
  ...READER,
  ...SELLER,
  ...DECIDER,
  ...BILLER,
  'catalog:write',
  'quotes:accept',
  'approvals:bypass',
  'checkout:use',
  'templates:manage',
  'audit:read',
  'keys:manage',
  'users:manage',
  'settings:write',
] as const;

const GRANTS = new Map<string, readonly Permission[]>([
  ['OWNER', [...ADMINISTRATOR, 'approvals:override']],
  ['ADMIN', ADMINISTRATOR],
  ['CATALOG_MANAGER', ['published:read', 'catalog:read', 'catalog:write', 'quotes:preview', ...DECIDER]],
  ['SALES_REP', [...READER, ...SELLER, ...DECIDER, 'quotes:accept', 'templates:manage']],
  ['APPROVER', [...READER, ...DECIDER]],
  ['BILLING', [...READER, ...DECIDER, ...BILLER, 'accounts:write', 'accounts:delete']],
  ['METERING', ['usage:write']],
  ['CHECKOUT', ['published:read', 'accounts:read', 'accounts:write', 'checkout:use']],
  ['PARTNER', ['published:read', 'accounts:read', 'quotes:preview', 'quotes:read', 'contracts:read', ...SELLER]],
  ['VIEWER', READER],
]);

export const BUILT_IN_ROLES = [...GRANTS.keys()];

/** A role of the tenant's own can only decide the approval steps that name it. Only the operator manages tenants, whatever the roles. */
export function permissionsOf(roles: readonly string[], operator: boolean): ReadonlySet<Permission> {
  const granted = roles.flatMap((role) => GRANTS.get(role) ?? DECIDER);
  return new Set<Permission>(['self:read', ...granted, ...(operator ? (['tenants:manage'] as const) : [])]);
}
