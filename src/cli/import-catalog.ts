import { createReadStream } from 'node:fs';
import { checkSize } from '../catalog-files/parse-file.js';
import type { ImportOptions } from '../catalog-files/flags.js';
import { importFile } from '../catalog-files/import-file.js';
import type { Progress } from '../catalog-files/progress.js';
import { withCatalog } from '../server/catalog-files.js';
import type { Settings } from '../server/settings.js';
import { explainFileError, formatOfName } from './files.js';
import { changeLines, count, findingLine, summary } from './import-report.js';

/** Prints the outcome on standard output, and progress, warnings and errors on standard error. */
export async function importCatalog(
  settings: Settings,
  file: string,
  { tenant, ...options }: ImportOptions & { tenant?: string },
): Promise<void> {
  const bytes = await read(file).catch(explainFileError(file));
  // The content shows these two, and a file that is called one is often the other.
  const named = formatOfName(file);
  const format = options.format ?? (named === 'csv' || named === 'xlsx' ? undefined : named);
  const result = await withCatalog(settings.DATABASE_URL, tenant, (services, identity) =>
    importFile(services, identity, bytes, { ...options, format }, showProgress),
  );

  for (const warning of result.warnings) console.error(`Warning: ${findingLine(warning)}`);
  for (const error of result.errors) console.error(findingLine(error));
  if (result.changes === null) {
    console.error(`pricewright: ${count(result.errors.length, 'error')}. Nothing was imported.`);
    process.exitCode = 1;
    return;
  }
  if (result.dryRun) for (const change of result.changes) console.log(changeLines(change).join('\n'));
  console.log(summary(result));
}

/** Stops at the size limit, also where the size is not known ahead. */
async function read(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function showProgress({ stage, done, total }: Progress): void {
  const line = `${stage}: ${done.toLocaleString('en')} of ${count(total, stage === 'reading' ? 'row' : 'item')}`;
  // A terminal keeps one line for each stage.
  process.stderr.write(process.stderr.isTTY ? `${line}${done === total ? '\n' : '\r'}` : `${line}\n`);
}
