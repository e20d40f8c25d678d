import type { Caller } from '../../access/caller.js';

/** A step is for the holders of its role. An owner may stand in for anyone, and an admin for anyone but an owner. */
export function mayDecide({ roles }: Caller, role: string): boolean {
  return roles.includes(role) || roles.includes('OWNER') || (roles.includes('ADMIN') && role !== 'OWNER');
}
