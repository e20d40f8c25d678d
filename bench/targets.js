import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { POSTGRES } from './scratch-database.js';

export const range = (length, make) => Array.from({ length }, (_, i) => make(i));
export const rounded = (figure, places = 1) => Number(figure.toFixed(places));
export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

/** A missed target fails the run, but only once every figure is printed. */
export function verdict(missed) {
  if (missed) process.exitCode = 1;
  return missed ? 'MISSED' : 'met';
}

/** Gives a benchmark a scratch folder, and says what its figures were taken on. */
export async function benchmark(title, run) {
  const folder = mkdtempSync(join(tmpdir(), 'pricewright-bench-'));
  const [before] = loadavg();
  const machine = `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`;
  console.log(`\n${title}: ${POSTGRES ? 'PostgreSQL' : 'SQLite'}, ${machine}`);
  try {
    await run(folder);
    console.log(`Load average: ${before.toFixed(1)} before, ${loadavg()[0].toFixed(1)} after.`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * The median milliseconds of each task. They take turns, so that a busy moment of the machine meets all of them. The
 * first fifth of the rounds only warms up.
 */
export async function timeInTurns(tasks, rounds) {
  const times = tasks.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      const started = performance.now();
      await task(round);
      if (round >= rounds / 5) times[i].push(performance.now() - started);
    }
  }
  return times.map(median);
}
