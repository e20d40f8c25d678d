// Compiles into dist unless it is up to date. npm runs this after each install, so it must never start one.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const COMPILER = 'node_modules/typescript/bin/tsc';
const STAMP = 'dist/.fingerprint';

const filesIn = (folder, pattern) =>
  (existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();

function hashOf(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

// Taken before compiling, so that an edit made meanwhile counts as new.
const inputs = hashOf([
  'package-lock.json',
  'tsconfig.json',
  ...filesIn('src', /\.[jt]s$/),
  ...filesIn('migrations', /\.ts$/),
]);
const fingerprint = () => `${inputs} ${hashOf(filesIn('dist', /\.[jt]s$/))}`;

if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint()) process.exit(0);

if (!existsSync(COMPILER)) {
  console.error('Not building, because the dev dependencies are left out. `npm run build` installs them and builds.');
  process.exit(0);
}

console.error('Building.');
// The compiler would leave the output of deleted sources behind.
rmSync('dist', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [COMPILER], { stdio: ['ignore', 2, 2] });
if (status !== 0) process.exit(status ?? 1);
// After `npm link` the command runs from here.
chmodSync('dist/src/cli/main.js', 0o755);
writeFileSync(STAMP, fingerprint());
