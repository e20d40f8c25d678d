// Builds each part of dist that is out of date. npm runs this after each install, so it must never start one.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const CONSOLE = join('src', 'console', '/');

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

function build({ name, command, sources, outputs, finish }) {
  const stamp = `dist/.${name}-fingerprint`;
  // Taken before building, so that an edit made meanwhile counts as new.
  const inputs = hashOf(['package-lock.json', ...sources]);
  const fingerprint = () => `${inputs} ${hashOf(outputs.flatMap((folder) => filesIn(folder, /\.\w+$/)))}`;
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint()) return;

  if (!existsSync(command[0])) {
    console.error('Not building, because the dev dependencies are left out. `npm run build` installs them and builds.');
    process.exit(0);
  }

  console.error(`Building the ${name}.`);
  // The compiler would leave the output of deleted sources behind.
  for (const path of [stamp, ...outputs]) rmSync(path, { recursive: true, force: true });
  const env = { ...process.env, NODE_ENV: 'production', CONSOLE_AREAS: '' };
  const { status } = spawnSync(process.execPath, command, { env, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  finish?.();
  writeFileSync(stamp, fingerprint());
}

build({
  name: 'server',
  command: ['node_modules/typescript/bin/tsc'],
  sources: [
    'tsconfig.json',
    ...filesIn('src', /\.[jt]s$/).filter((file) => !file.startsWith(CONSOLE)),
    ...filesIn('migrations', /\.ts$/),
  ],
  outputs: ['dist/src', 'dist/migrations'],
  // After `npm link` the command runs from here.
  finish: () => chmodSync('dist/src/cli/main.js', 0o755),
});
build({
  name: 'console',
  command: ['node_modules/vite/bin/vite.js', 'build', CONSOLE],
  sources: filesIn(CONSOLE, /\.\w+$/),
  outputs: ['dist/console'],
});
