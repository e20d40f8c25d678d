import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { Client } from '../support/client.js';
import { Browser } from '../users/support.js';
import { DEMO_TOTAL, totalFrom } from './command.js';
import { newSite, useBuild } from './site.js';

useBuild();

const clientOf = (url: string, key: string) => new Client(url, key, 'default');

async function accepts(url: string, key: string) {
  return 'data' in (await clientOf(url, key).send('{ viewer { id } }'));
}

test('only the first start prints a key, and each prints a command that prices a quote', async () => {
  const site = await newSite();
  const first = await site.start('serve --demo');
  expect(first.banner).toContain(`${first.url}/storefront/graphql`);
  expect(first.curl).toContain(`Bearer ${first.key}"`);
  expect(await totalFrom(first.curl)).toBe(DEMO_TOTAL);
  await first.stop();

  const second = await site.start('serve --demo');
  expect(second.key).toBe('');
  expect(await totalFrom(second.curl)).toBe(DEMO_TOTAL);
  expect(await accepts(second.url, first.key)).toBe(true);
});

test('serve loads no demo, and --demo leaves a used catalog alone', async () => {
  const site = await newSite();
  const plain = await site.start('serve');
  expect(plain.curl).toBe('');
  const owner = clientOf(plain.url, plain.key);
  expect(await owner.query('products', {}, 'totalCount')).toEqual({ totalCount: 0 });
  await owner.catalog({ units: [{ name: 'Crate', quantityDimension: 'Crate' }] });
  await plain.stop();

  const demo = await site.start('serve --demo');
  expect(demo.curl).toBe('');
  expect(await clientOf(demo.url, plain.key).send('{ products { totalCount } units { nodes { name } } }')).toEqual({
    data: { products: { totalCount: 0 }, units: { nodes: [{ name: 'Crate' }] } },
  });
});

test('ADMIN_API_KEY comes from .env unless the environment has one, and is never printed', async () => {
  const site = await newSite();
  await writeFile(join(site.cwd, '.env'), 'ADMIN_API_KEY=from-the-file\n');
  const first = await site.start('serve --demo');
  expect(first.key).toBe('');
  expect(await totalFrom(first.curl, { ADMIN_API_KEY: 'from-the-file' })).toBe(DEMO_TOTAL);
  expect(JSON.stringify(await first.stop())).not.toContain('from-the-file');

  const { url } = await site.start('serve', { ADMIN_API_KEY: 'from-the-environment' });
  expect(await accepts(url, 'from-the-environment')).toBe(true);
  expect(await accepts(url, 'from-the-file')).toBe(false);
});

test('without DATABASE_URL the data goes to a file under the current folder', async () => {
  const site = await newSite();
  await site.start('serve', { DATABASE_URL: undefined });
  expect(existsSync(join(site.cwd, 'data/pricewright.sqlite'))).toBe(true);
});

test('bad settings give one message that names each and repeats no value', async () => {
  const site = await newSite();
  const settings = { PORT: '70000', DATABASE_URL: 'mysql:secret', ADMIN_API_KEY: 'two words', LOG_LEVEL: 'loud' };
  expect(await site.run('serve', settings)).toEqual({
    code: 1,
    stdout: '',
    stderr: [
      'pricewright: PORT must be a whole number from 0 to 65535.',
      'DATABASE_URL must be sqlite:PATH or postgres://USER@HOST/DATABASE.',
      'ADMIN_API_KEY must be printable ASCII without spaces.',
      'LOG_LEVEL must be silent, error, warn, info or debug.\n',
    ].join('\n'),
  });
});

test('a taken port is reported in one line, and does not use up the showing of the key', async () => {
  const site = await newSite();
  const occupant = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void occupant.close());
  await once(occupant, 'listening');
  const { port } = occupant.address() as AddressInfo;

  const { code, stderr } = await site.run('serve', { PORT: String(port) });
  expect(code).toBe(1);
  expect(stderr).toBe(`pricewright: Port ${port} is in use. Stop what is using it, or set PORT to another.\n`);
  const { url, key } = await site.start('serve');
  expect(await accepts(url, key)).toBe(true);
});

test('key reset replaces the key of a running server, unless ADMIN_API_KEY sets it', async () => {
  const site = await newSite();
  const { url, key } = await site.start('serve');
  const refused = await site.run('key reset', { ADMIN_API_KEY: 'chosen' });
  expect(refused).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('ADMIN_API_KEY') });
  expect(await accepts(url, key)).toBe(true);

  const { code, stdout } = await site.run('key reset');
  expect(code).toBe(0);
  expect(await accepts(url, stdout.trim())).toBe(true);
  expect(await accepts(url, key)).toBe(false);
});

test.each(['SIGTERM', 'SIGINT'] as const)('%s ends it cleanly, with a connection open', async (signal) => {
  const { url, stop } = await (await newSite()).start('serve');
  expect(await (await fetch(`${url}/health`)).json()).toEqual({ status: 'ok' });
  expect(await stop(signal)).toMatchObject({ code: 0, stderr: '' });
});

test('it tells its version, and refuses an unknown command', async () => {
  const site = await newSite();
  expect(await site.run('--version')).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  expect(await site.run('srve')).toMatchObject({ code: 1, stderr: expect.stringContaining('Did you mean serve?') });
});

test('a catalog can be imported before the first start, which still prints a key', async () => {
  const site = await newSite();
  await writeFile(join(site.cwd, 'prices.csv'), 'sku,name,price\nA,Apple,5\n');
  const imported = await site.run('catalog import prices.csv --unit Kilo');
  expect(imported).toMatchObject({ code: 0, stdout: 'Imported: 2 created, 0 updated, 0 unchanged.\n' });
  expect(imported.stderr).toContain('importing: 1 of 1 item\n');
  const { url, key } = await site.start('serve');
  expect(await clientOf(url, key).query('product', { sku: 'A' }, 'name')).toEqual({ name: 'Apple' });

  await clientOf(url, key).mutate('tenantCreate', { input: { slug: 'other', name: 'Other' } });
  await site.run('catalog export all.yml');
  expect(await site.run('catalog import all.yml --tenant other')).toMatchObject({
    stdout: 'Imported: 2 created, 0 updated, 1 unchanged.\n',
  });

  await writeFile(join(site.cwd, 'prices.csv'), 'sku,price\nA,5.50\n');
  expect((await site.run('catalog import prices.csv --dry-run')).stdout).toBe(
    '~ product A\n    prices[Kilo USD].listPrice: "5" -> "5.5"\n' +
      'Dry run: 0 to create, 1 to update, 0 unchanged. Nothing was written.\n',
  );
  expect((await site.run('catalog export --format csv')).stdout).toContain(
    'A,Apple,ONE_TIME,DEFAULT,Kilo,USD,UNIT,,,5\r\n',
  );
});

test('a workbook goes in, and comes out as one that changes nothing', async () => {
  const site = await newSite();
  await writeFile(join(site.cwd, 'sample.xlsx'), readFileSync('examples/catalog.xlsx'));
  // Four products and their four units.
  expect((await site.run('catalog import sample.xlsx')).stdout).toBe('Imported: 8 created, 0 updated, 0 unchanged.\n');
  expect(await site.run('catalog export out.xlsx')).toMatchObject({ code: 0, stdout: '' });
  expect(readFileSync(join(site.cwd, 'out.xlsx'), 'latin1')).toMatch(/^PK/);
  expect((await site.run('catalog import out.xlsx')).stdout).toBe('Imported: 0 created, 0 updated, 4 unchanged.\n');
});

test('a piped file is refused whole, with each bad cell, until the flags that it names settle them', async () => {
  const site = await newSite();
  const file = 'sku;name;price;valid from;Owner;Cost\nA;Apple;5;;x;1\nB;Bean;1,234;;x;1\nC;Corn;7;03/04/2025;x;1\n';
  const command = 'catalog import - --ignore-column Owner --ignore-column Cost';
  const { code, stderr } = await site.pipe(command, file);
  expect(code).toBe(1);
  expect(stderr).toMatch(
    /^row 3, column "price": .*--decimal comma.*\nrow 4, column "valid from": .*--date-order dmy/m,
  );
  expect(stderr).toContain('2 errors. Nothing was imported.');

  const settled = await site.pipe(`${command} --decimal comma --date-order dmy`, file);
  expect(settled).toMatchObject({ code: 0, stdout: 'Imported: 4 created, 0 updated, 0 unchanged.\n' });
  expect(JSON.parse((await site.run('catalog export')).stdout).products).toMatchObject([
    { sku: 'A' },
    { prices: [{ listPrice: '1.234' }] },
    { prices: [{ effectiveFrom: '2025-04-03' }] },
  ]);
});

test.each([
  ['catalog import bad.csv --decimal dot', 'point, comma'],
  ['catalog export nowhere/all.json', 'nowhere/all.json: there is no such file or folder.'],
  ['catalog import bad.csv', 'row 2, column "Price": "five" is not a number. (INVALID_INPUT)\n'],
  ['catalog import missing.csv', 'missing.csv: there is no such file or folder.'],
  ['catalog export --tenant nobody', 'There is no tenant "nobody".'],
])('%s says what is wrong, and exits with 1', async (line, message) => {
  const site = await newSite();
  await writeFile(join(site.cwd, 'bad.csv'), 'sku,name,Price\nA,Apple,five\n');
  expect(await site.run(line)).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) });
});

test('each start prints a link until one has set up the owner, and `owner link` lets that owner back in', async () => {
  const site = await newSite();
  const linkIn = (text: string) => /http\S+\/console\/welcome#\w+/.exec(text)?.[0] ?? '';
  const first = await site.start('serve --demo');
  await first.stop();
  const second = await site.start('serve --demo');
  const browser = new Browser({ origin: second.url, slug: 'default' });
  expect((await browser.useLink(linkIn(second.banner), { email: 'Owner@example.com' })).status).toBe(200);
  expect(await browser.query('viewer', {}, 'email roles')).toEqual({ email: 'owner@example.com', roles: ['OWNER'] });
  expect(linkIn(first.banner)).not.toBe('');
  expect((await browser.useLink(linkIn(first.banner))).status).toBe(404);
  await second.stop();

  const third = await site.start('serve --demo');
  expect(third.banner).not.toContain('/welcome');
  const printed = await site.run('owner link', { PUBLIC_URL: third.url });
  expect(printed).toMatchObject({ code: 0, stderr: expect.stringContaining('password of owner@example.com') });
  expect(printed.stdout).toMatch(new RegExp(`^${third.url}/console/welcome#[\\da-f]{64}\\n$`));
  const lockedOut = new Browser({ origin: third.url, slug: 'default' });
  await lockedOut.useLink(printed.stdout.trim(), { password: 'a replacement password' });
  expect((await lockedOut.signIn('owner@example.com', 'a replacement password')).status).toBe(200);

  expect(await site.run('owner link nobody@example.com')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('Name one of the owners: owner@example.com.'),
  });
  expect(await site.run('owner link --tenant nowhere')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('There is no tenant "nowhere".'),
  });
}, 180_000);
