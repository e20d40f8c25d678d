// Installs the locked dependencies unless they are there. It runs before any is, so it imports none.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const packagesOf = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, 'utf8')).packages : {});

function isInstalled() {
  // npm writes this record last, so an interrupted first install has none.
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(path)),
  );
}

/** The addon is missing after `--ignore-scripts`, and does not load after a change of Node version. */
function sqliteLoads() {
  return spawnSync(process.execPath, ['--eval', 'new (require("better-sqlite3"))(":memory:")']).status === 0;
}

function npm(command) {
  // On Windows only a shell finds npm. Its output goes to stderr, because `npm pack --json` owns stdout.
  const { status } = spawnSync(`npm ${command} --dry-run=false`, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled()) {
  console.error('Installing dependencies. This takes a few minutes if SQLite has to be compiled.');
  // Unlike `npm ci`, this keeps what is right already. The build needs dev dependencies whatever NODE_ENV says.
  npm('install --no-save --include=dev --no-audit --no-fund');
}
if (!sqliteLoads()) {
  console.error('Building SQLite for this version of Node.');
  npm('rebuild better-sqlite3 --ignore-scripts=false');
}
