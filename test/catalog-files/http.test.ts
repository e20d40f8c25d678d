import { request } from 'node:http';
import { expect, test } from 'vitest';
import { FILE_LIMITS } from '../../src/catalog-files/limits.js';
import { useServer } from '../support/server.js';
import { Files, lines, newFiles } from './support.js';

const server = useServer();
const FILE = lines('sku,name,uom,price', 'A,Apple,Each,5');
const post = (files: Files, headers = {}, body: string | Buffer = FILE, flags = '') =>
  files.request(`/catalog/import?${flags}`, { method: 'POST', headers, body });

/** The status of an upload that announces a size and sends nothing. */
function statusBeforeBody(bytes: number, key?: string) {
  const headers = { 'content-length': bytes, ...(key && { authorization: `Bearer ${key}` }) };
  return new Promise((resolve, reject) => {
    const upload = request(`${server.url}/catalog/import`, { method: 'POST', headers }, ({ statusCode }) => {
      resolve(statusCode);
      upload.destroy();
    });
    upload.on('error', reject).flushHeaders();
  });
}

test('the key, its permission and the size are checked before the body is read', async () => {
  const { client } = await newFiles(server);
  expect(await statusBeforeBody(1000)).toBe(401);
  expect(await statusBeforeBody(1000, (await client.as('SALES_REP')).key)).toBe(403);
  expect(await statusBeforeBody(FILE_LIMITS.fileBytes + 1, client.key)).toBe(413);
});

test('an export needs the right to read the live catalog, and has only its own tenant', async () => {
  const files = await newFiles(server);
  await new Files(await files.client.as('CATALOG_MANAGER')).import(FILE);
  expect(await new Files(await files.client.as('VIEWER')).products()).toHaveLength(1);
  expect(await (await newFiles(server)).products()).toEqual([]);
  expect((await fetch(`${server.url}/catalog/export`)).status).toBe(401);
  const refused = await new Files(await files.client.as('CHECKOUT')).request('/catalog/export');
  expect([refused.status, await refused.json()]).toMatchObject([
    403,
    { errors: [{ extensions: { code: 'FORBIDDEN' } }] },
  ]);
  const { headers } = await files.request('/catalog/export?format=csv');
  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(headers.get('content-disposition')).toBe('attachment; filename="catalog.csv"');
});

test.each(['application/x-www-form-urlencoded', 'application/json', 'nonsense', undefined])(
  'a file may be sent as %s',
  async (type) => {
    const response = await post(await newFiles(server), type && { 'content-type': type }, Buffer.from(FILE));
    expect(response.status).toBe(200);
  },
);

test('a dry run lists the fields and writes nothing, and an import reaches the API at once', async () => {
  const files = await newFiles(server);
  const { dryRun, changes } = await files.import(FILE, 'dry-run');
  expect(dryRun).toBe(true);
  expect(changes[0].fields).toContainEqual({ name: 'name', before: null, after: 'Apple' });
  expect(await files.client.query('product', { sku: 'A' }, 'name')).toBeNull();
  await files.import(FILE, 'dryRun=false');
  expect(await files.client.query('product', { sku: 'A' }, 'name')).toEqual({ name: 'Apple' });
});

test.each(['dry=true', 'dry-run=maybe', 'dry-run&dryRun=false', 'decimal=dot', 'tenant=default'])(
  'the parameter %s is refused',
  async (flags) => {
    const files = await newFiles(server);
    expect((await post(files, {}, FILE, flags)).status).toBe(400);
    expect(await files.products()).toEqual([]);
  },
);

test('a bad file, or none, gets 422', async () => {
  const files = await newFiles(server);
  expect((await post(files, {}, FILE.replace('5', 'x'))).status).toBe(422);
  expect((await files.request('/catalog/import', { method: 'POST' })).status).toBe(422);
});

test('progress comes as lines before the result', async () => {
  const response = await post(await newFiles(server), { accept: 'application/x-ndjson' });
  const events = (await response.text()).trim().split('\n');
  expect(events.map((event) => JSON.parse(event))).toMatchObject([
    { progress: { stage: 'reading', done: 0, total: 1 } },
    { progress: { stage: 'reading', done: 1, total: 1 } },
    { progress: { stage: 'importing', done: 0, total: 1 } },
    { progress: { stage: 'importing', done: 1, total: 1 } },
    { errors: [], changes: [{ action: 'CREATE', key: 'A' }] },
  ]);
});
