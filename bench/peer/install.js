import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const VENDURE = '3.7.3';

/** Installs Vendure into a scratch folder that git ignores and later runs reuse. It is no dependency of this project. */
export function installVendure() {
  const folder = fileURLToPath(new URL(`../../.scratch/vendure-${VENDURE}`, import.meta.url));
  // npm writes this record last.
  if (existsSync(join(folder, 'node_modules/.package-lock.json'))) return folder;

  console.log(`Installing Vendure ${VENDURE} into ${folder}.`);
  mkdirSync(folder, { recursive: true });
  const dependencies = { '@vendure/core': VENDURE, 'better-sqlite3': '^12' };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  const { status } = spawnSync('npm install --no-audit --no-fund --loglevel=error', {
    cwd: folder,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) throw new Error('Vendure could not be installed.');
  return folder;
}
