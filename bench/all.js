// Runs the benchmarks named, or all of them. A missed target fails the run, but does not stop it.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ALL = ['compare', 'large-quotes', 'growth', 'limits', 'import-csv', 'billing'];

const names = process.argv.length > 2 ? process.argv.slice(2) : ALL;
const unknown = names.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from ${ALL.join(', ')}.`);

const failed = names.filter((name) => {
  const script = fileURLToPath(new URL(`${name}.js`, import.meta.url));
  return spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0;
});
if (failed.length > 0) {
  console.error(`\nFailed or missed a target: ${failed.join(', ')}.`);
  process.exitCode = 1;
}
