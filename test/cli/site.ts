import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { beforeAll, onTestFinished } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { scratchDatabase } from '../support/database.js';
import { launch, serve, type Place } from './command.js';

const PRICEWRIGHT = [process.execPath, resolve(manifest.bin.pricewright)];

/** `npm test` has built already, but a bare `vitest` has not. */
export function useBuild() {
  beforeAll(() => void execFileSync(process.execPath, ['scripts/build.js']), 300_000);
}

/** An empty folder and an empty database to run the command with. */
export async function newSite() {
  const cwd = await mkdtemp(join(tmpdir(), 'pricewright-cli-'));
  const database = await scratchDatabase();
  onTestFinished(async () => {
    await database.drop();
    await rm(cwd, { recursive: true });
  });
  const place = (env: Place['env']) => ({ cwd, env: { DATABASE_URL: database.url, ...env } });
  return {
    cwd,
    databaseUrl: database.url,
    start: (line: string, env = {}) => serve([...PRICEWRIGHT, ...line.split(' ')], place(env)),
    run: (line: string, env = {}) => launch([...PRICEWRIGHT, ...line.split(' ')], place(env)).ended,
    pipe: (line: string, input: string) => launch([...PRICEWRIGHT, ...line.split(' ')], { ...place({}), input }).ended,
  };
}
