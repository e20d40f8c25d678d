import { newSite } from '../cli/site.js';
import { line, monthly, UNITS } from '../support/catalog.js';
import { Client } from '../support/client.js';

export const KEY = 'a-key-for-this-test-only';
export const SEAT = { units: UNITS, products: [monthly('SEAT', 10)] };
export const DEAL = { lines: [line('SEAT')] };

/** A database, and real server processes on it. */
export async function newDeployment() {
  const site = await newSite();
  async function start(command = 'serve', env = {}) {
    const server = await site.start(command, { ADMIN_API_KEY: KEY, ...env });
    return { ...server, owner: new Client(server.url, KEY, 'default') };
  }
  return { ...site, start };
}

export const countOf = async (client: Client, field: string): Promise<number> =>
  (await client.query(field, {}, 'totalCount')).totalCount;
