// Times `pricewright catalog import` from start to exit, and fails if it misses a target.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withScratchDatabase } from './scratch-database.js';
import { fourTiersEach, productPerRow } from './sheets.js';
import { benchmark, rounded } from './targets.js';

const SIZES = [10_000, 100_000];
const TARGETS = { seconds: 60, megabytes: 1000, growth: 12 };

const COMMAND = fileURLToPath(new URL('../dist/src/cli/main.js', import.meta.url));
const PROBE = new URL('report-usage.js', import.meta.url).href;

/** A run counts only if it did what it was meant to. */
function timeImport(folder, databaseUrl, csv, [created, updated, unchanged]) {
  const file = join(folder, 'catalog.csv');
  writeFileSync(file, csv);
  const started = performance.now();
  const { output } = spawnSync(process.execPath, ['--import', PROBE, COMMAND, 'catalog', 'import', file], {
    cwd: folder,
    env: { ...process.env, DATABASE_URL: databaseUrl },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - started) / 1000;
  const [, said, complaints, usage] = output;
  const expected = `Imported: ${created} created ${updated} updated ${unchanged} unchanged.\n`;
  if (said.replaceAll(',', '') !== expected) throw new Error(`Expected ${expected}${said}${complaints.slice(-2000)}`);
  return { seconds, ...JSON.parse(usage) };
}

async function measure(folder, rows) {
  // The first import into a database also creates the unit.
  const products = await withScratchDatabase(folder, (url) => ({
    'new products': timeImport(folder, url, productPerRow(rows), [rows + 1, 0, 0]),
    'the same again': timeImport(folder, url, productPerRow(rows), [0, 0, rows]),
    'every price changed': timeImport(folder, url, productPerRow(rows, 1), [0, rows, 0]),
  }));
  const tiers = await withScratchDatabase(folder, (url) =>
    timeImport(folder, url, fourTiersEach(rows), [rows / 4 + 1, 0, 0]),
  );
  return { ...products, 'new products of four tiers': tiers };
}

await benchmark('Catalog imports', async (folder) => {
  const startup = await withScratchDatabase(folder, (url) => timeImport(folder, url, productPerRow(1), [2, 0, 0]));
  const [small, large] = [await measure(folder, SIZES[0]), await measure(folder, SIZES[1])];

  const table = {};
  for (const [name, { seconds, cpuSeconds, megabytes }] of Object.entries(large)) {
    const figures = { seconds, megabytes, growth: seconds / small[name].seconds };
    const missed = Object.keys(TARGETS).filter((target) => figures[target] > TARGETS[target]);
    if (missed.length > 0) process.exitCode = 1;
    table[name] = {
      '10,000 rows, s': rounded(small[name].seconds),
      '100,000 rows, s': rounded(seconds),
      growth: rounded(figures.growth),
      'CPU, s': rounded(cpuSeconds),
      'CPU growth': rounded(cpuSeconds / small[name].cpuSeconds),
      'peak MB': Math.round(megabytes),
      targets: missed.length > 0 ? `MISSED: ${missed.join(', ')}` : 'met',
    };
  }
  console.table(table);
  console.log(`Each time includes starting the command; a file of one row takes ${startup.seconds.toFixed(1)} s.`);
});
