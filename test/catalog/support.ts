import { beforeEach } from 'vitest';
import type { Client } from '../support/client.js';
import { useServer } from '../support/server.js';

/** A server for the file, and a callback that hands each test the owner of a new tenant. */
export function useTenant(receive: (owner: Client) => unknown) {
  const server = useServer();
  beforeEach(async () => void (await receive(await server.newTenant())));
  return server;
}

/** The ID of an item, as in `idOf(api, 'unit', { name: 'Each' })`. */
export async function idOf(api: Client, kind: string, key: object): Promise<string> {
  return (await api.query(kind, key, 'id')).id;
}

export function productOf(api: Client, sku: string, selection: string) {
  return api.query('product', { sku }, selection);
}

export function importErrors(api: Client, input: object) {
  return api.refusals('catalogImport', { input });
}

type Reader = Pick<Client, 'query'>;

/** One field of each node on the first page of a connection. */
export async function listed(api: Reader, connection: string, args: object, field = 'sku') {
  const { nodes } = await api.query(connection, args, `nodes { ${field} }`);
  return nodes.map((node: Record<string, unknown>) => node[field]);
}

/** The same for all pages, read two nodes at a time. */
export async function paged(api: Reader, connection: string, args: object, field = 'sku') {
  const values = [];
  let pageInfo = { hasNextPage: true, endCursor: null };
  while (pageInfo.hasNextPage) {
    const selection = `nodes { ${field} } pageInfo { hasNextPage endCursor }`;
    const page = await api.query(connection, { ...args, first: 2, after: pageInfo.endCursor }, selection);
    values.push(...page.nodes.map((node: Record<string, unknown>) => node[field]));
    pageInfo = page.pageInfo;
  }
  return values;
}

/** A top-level error, as `CODE at.the.path`. */
export async function failureOf(api: Pick<Client, 'call'>, field: string, args: object, selection = 'totalCount') {
  const { errors } = await api.call(field, args, selection);
  return errors && `${errors[0].extensions.code} ${errors[0].extensions.field?.join('.')}`;
}

export const optionsOf = (...skus: string[]) => ({ options: skus.map((sku) => ({ sku })) });
