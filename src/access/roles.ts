export type Permission =
  | 'self:read'
  | 'published:read'
  | 'catalog:read'
  | 'catalog:write'
  | 'accounts:read'
  | 'accounts:write'
  | 'quotes:preview'
  | 'quotes:read'
  | 'quotes:write'
  | 'keys:manage'
  | 'settings:write'
  | 'tenants:manage';

const READER = ['published:read', 'catalog:read', 'accounts:read', 'quotes:preview', 'quotes:read'] as const;
const SELLER = ['accounts:write', 'quotes:write'] as const;
const ADMINISTRATOR = [...READER, ...SELLER, 'catalog:write', 'keys:manage', 'settings:write'] as const;

const GRANTS = new Map<string, readonly Permission[]>([
  ['OWNER', ADMINISTRATOR],
  ['ADMIN', ADMINISTRATOR],
  ['CATALOG_MANAGER', ['published:read', 'catalog:read', 'catalog:write', 'quotes:preview']],
  ['SALES_REP', [...READER, ...SELLER]],
  ['APPROVER', READER],
  ['BILLING', [...READER, 'accounts:write']],
  ['CHECKOUT', ['published:read', 'accounts:read', 'accounts:write']],
  ['PARTNER', ['published:read', 'accounts:read', 'quotes:preview', 'quotes:read', ...SELLER]],
  ['VIEWER', READER],
]);

export const BUILT_IN_ROLES = [...GRANTS.keys()];

/** A role of the tenant's own grants nothing. Only the operator manages tenants, whatever the roles. */
export function permissionsOf(roles: readonly string[], operator: boolean): ReadonlySet<Permission> {
  const granted = roles.flatMap((role) => GRANTS.get(role) ?? []);
  return new Set<Permission>(['self:read', ...granted, ...(operator ? (['tenants:manage'] as const) : [])]);
}
