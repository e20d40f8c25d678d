import { vi } from 'vitest';
import { line, monthly } from '../support/catalog.js';
import type { Client } from '../support/client.js';
import { START_OF_TESTS, type TestServer } from '../support/server.js';

export const PROSPECT = { email: 'buyer@example.com', name: 'Purchasing Desk', company: 'Example Ltd' };

/** A tenant that sells a `SEAT` at 100 a month, so 1,200 for the usual year. */
export async function openDesk(server: TestServer, settings = {}) {
  const owner = await server.newTenant(settings);
  await owner.products(monthly('SEAT', 100));
  return owner;
}

/** The ID of a new draft, by default of one seat for a prospect. */
export async function draft(client: Client, input = {}): Promise<string> {
  const buyer = 'accountId' in input ? {} : { prospect: PROSPECT };
  return (await client.quote({ ...buyer, lines: [line('SEAT')], ...input })).id;
}

/** Takes an action that must succeed, and gives the status after it. */
export async function step(client: Client, field: string, id: string, more = {}): Promise<string> {
  return (await client.mutate(field, { id, ...more }, 'quote { status }')).quote.status;
}

/** The ID of a new quote that needed no approval, and is sent. */
export async function sent(client: Client, input = {}) {
  const id = await draft(client, input);
  await step(client, 'quoteSubmit', id);
  await step(client, 'quoteSend', id);
  return id;
}

export function read(client: Client, id: string, selection: string) {
  return client.query('quote', { id }, selection);
}

export async function count(client: Client, list: string, args = {}): Promise<number> {
  return (await client.query(list, args, 'totalCount')).totalCount;
}

/** The ID of a new approval rule. */
export async function rule(owner: Client, type: string, threshold: number | null, role = 'APPROVER', more = {}) {
  const input = { name: `${type} ${threshold}`, type, threshold, role, ...more };
  return (await owner.mutate('approvalRuleCreate', { input }, 'approvalRule { id }')).approvalRule.id as string;
}

export function secondsIn(seconds: number) {
  return new Date(Date.parse(START_OF_TESTS) + seconds * 1000).toISOString();
}

/** Makes the SQL statements that `fails` picks throw, until the mock that it gives is restored. */
export function breakStatements(server: TestServer, fails: (sql: string) => boolean) {
  const { logger } = server.running.services.database.reader.dataSource;
  return vi.spyOn(logger, 'logQuery').mockImplementation((sql) => {
    if (fails(sql)) throw new Error('The database failed.');
  });
}

/** Runs an action while no contract can be written. */
export async function withoutContracts<Result>(server: TestServer, action: () => Promise<Result>) {
  const broken = breakStatements(server, (sql) => sql.startsWith('INSERT INTO "contracts"'));
  try {
    return await action();
  } finally {
    broken.mockRestore();
  }
}
