import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEMO_TOTAL, launch, serve, totalFrom } from '../cli/command.js';

const scratch = mkdtempSync(join(tmpdir(), 'pricewright-package-'));
const repository = join(scratch, 'repository');

const env = {
  // Drops what `npm run` added, so that this checkout's tools cannot stand in for missing ones.
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ''),
  npm_config_prefer_offline: 'true',
  npm_config_better_sqlite3_local_prebuilds: scratch,
};

const git = (cwd: string, ...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

async function run(cwd: string, ...command: string[]) {
  const { code, stdout, stderr } = await launch(command, { cwd, env }).ended;
  expect(code, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Commits the working tree to a repository of its own, so that uncommitted work is tested too. */
function snapshot() {
  const files = git('.', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  git(repository, 'init');
  git(repository, 'add', '.');
  git(repository, '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--no-gpg-sign', '-m', 'Test');
}

/** Offers this checkout's SQLite addon as a prebuilt one. Install scripts still run, but need not compile for minutes. */
function shareAddon() {
  const folder = 'node_modules/better-sqlite3';
  const { version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  execFileSync('tar', ['-czf', join(scratch, name), '-C', folder, 'build/Release/better_sqlite3.node']);
}

function clone(name: string) {
  git(scratch, 'clone', repository, name);
  return join(scratch, name);
}

beforeAll(() => {
  snapshot();
  shareAddon();
});
afterAll(() => rmSync(scratch, { recursive: true }));

const CONSUMER = `
import { priceQuote, type PricedQuote } from 'pricewright/pricing';

const unit = { name: 'User/Month', quantityDimension: 'User', termDimension: 'MONTH' } as const;
const prices = [{ id: 'p', unit, currency: 'USD', listPrice: '19.99' }];
const quote: PricedQuote | null = priceQuote(
  { currency: 'USD', startDate: '2025-01-01', term: '12', lines: [{ sku: 'SEAT', quantity: '10' }] },
  { products: [{ id: '1', sku: 'SEAT', name: 'Seat', priceModel: 'RECURRING', prices }] },
  { today: '2025-01-01' },
).quote;
// @ts-expect-error An amount is a string, so this compiles only if the types were lost.
const total: number | undefined = quote?.totalPrice;
console.log(total);
`;

/** Installs the package in a new project, and uses the command and the library there. */
async function expectUsable(name: string, source: string) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module", "allowScripts": { "better-sqlite3": true } }');
  await run(cwd, 'npm', 'install', source);

  const server = await serve([join(cwd, 'node_modules/.bin/pricewright'), 'serve', '--demo'], { cwd, env });
  expect(await totalFrom(server.curl)).toBe(DEMO_TOTAL);
  expect(await server.stop()).toMatchObject({ code: 0, stderr: '' });

  writeFileSync(join(cwd, 'use.ts'), CONSUMER);
  await run(cwd, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'NodeNext', 'use.ts');
  // 10 × 19.99 × 12
  expect(await run(cwd, process.execPath, 'use.js')).toBe('2398.80\n');
}

test('npm start works alone in a fresh clone, and redoes only what is stale', async () => {
  const cwd = clone('started');
  const start = () => serve(['npm', 'start'], { cwd, env: { ...env, NODE_ENV: 'production' } });
  const first = await start();
  expect(await totalFrom(first.curl)).toBe(DEMO_TOTAL);
  const { code, stderr } = await first.stop();
  expect(code).toBe(0);
  expect(stderr).toMatch(/Installing[^]*Building/);
  expect(stderr).not.toMatch(/EBADENGINE|allowScripts/);
  expect(git(cwd, 'status', '--porcelain')).toBe('');

  expect((await (await start()).stop()).stderr).not.toMatch(/Installing|Building/);

  writeFileSync(join(cwd, 'src/added.ts'), 'export {};\n');
  await run(cwd, 'npm', 'run', 'build');
  expect(readdirSync(join(cwd, 'dist/src'))).toContain('added.js');

  rmSync(join(cwd, 'src/added.ts'));
  rmSync(join(cwd, 'node_modules/vitest'), { recursive: true });
  rmSync(join(cwd, 'node_modules/better-sqlite3/build'), { recursive: true });
  await run(cwd, 'npm', 'test', '--', 'test/docs/client.test.ts');
  expect(readdirSync(join(cwd, 'dist/src'))).not.toContain('added.js');
});

test('it works when installed from npm pack', async () => {
  const cwd = clone('packed');
  await run(cwd, 'npm', 'pack');
  const tarball = readdirSync(cwd).find((name) => name.endsWith('.tgz'));
  await expectUsable('from-tarball', join(cwd, String(tarball)));
});

test('it works when installed from a git URL', () => expectUsable('from-git', `git+${pathToFileURL(repository)}`));
