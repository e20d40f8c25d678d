#!/usr/bin/env node
import './tune-runtime.js';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Command } from 'commander';
import { EXPORT_FLAGS, IMPORT_FLAGS, type ExportOptions, type ImportOptions } from '../catalog-files/flags.js';
import { readSettings, type Settings } from '../server/settings.js';
import type { BillOptions } from './bill.js';
import { withFlags } from './with-flags.js';

const { version, description } = createRequire(import.meta.url)('pricewright/package.json') as {
  version: string;
  description: string;
};

/** The environment wins over `.env`. */
function settings(): Settings {
  if (existsSync('.env')) process.loadEnvFile();
  return readSettings(process.env);
}

// Each command loads its own code, so that --help does not wait for the whole server.
const program = new Command('pricewright').description(description).version(version);

program
  .command('serve')
  .description('migrate the database and serve the API')
  .option('--demo', 'load a demo catalog, with quotes and invoices, into an empty database')
  .action(async (options: { demo?: boolean }) => (await import('./serve.js')).serve(settings(), options));

program
  .command('bill')
  .description('invoice what is due')
  .option('--through <date>', "the target date, as YYYY-MM-DD (default: the tenant's today)")
  .option('--account <id>', 'bill only this account')
  .option('--tenant <slug>', 'the tenant', 'default')
  .action(async (options: BillOptions) => (await import('./bill.js')).bill(settings(), options));

program
  .command('key')
  .description("manage the operator's API key")
  .command('reset')
  .description("replace the operator's key, and print the new one")
  .action(async () => (await import('./reset-key.js')).resetKey(settings()));

program
  .command('owner')
  .description("manage the console's owners")
  .command('link')
  .description("print a one-time link that sets an owner's password, or sets up the first owner")
  .argument('[email]', 'which owner, if there are several')
  .option('--tenant <slug>', 'the tenant', 'default')
  .action(async (email: string | undefined, { tenant }: { tenant: string }) =>
    (await import('./owner-link.js')).printOwnerLink(settings(), tenant, email),
  );

program
  .command('verify')
  .description('work out every invoice, credit and balance again, and report any difference')
  .action(async () => (await import('./verify.js')).verify(settings()));

program
  .command('backup')
  .description('copy an SQLite database to a file, while it is in use')
  .argument('<file>', 'a file that does not exist yet')
  .action(async (file: string) => {
    (await import('../server/maintenance/back-up.js')).backUp(settings().DATABASE_URL, file);
    console.log(`Backed up to ${file}.`);
  });

program
  .command('db')
  .description('move the database')
  .command('copy')
  .description('copy the SQLite database into an empty PostgreSQL one')
  .argument('<url>', 'the target, as postgres://USER@HOST/DATABASE')
  .action(async (url: string) => {
    const { copyDatabase } = await import('../server/maintenance/copy-database.js');
    console.log(`Copied ${await copyDatabase(settings().DATABASE_URL, url)} rows. Now set DATABASE_URL to the target.`);
  });

const catalog = program.command('catalog').description('import and export the catalog as JSON, YAML, CSV or xlsx');

withFlags(catalog.command('import'), IMPORT_FLAGS)
  .description('create and update what a file holds, all or nothing')
  .argument('<file>', 'the file, or - for standard input')
  .action(async (file: string, options: ImportOptions) =>
    (await import('./import-catalog.js')).importCatalog(settings(), file, options),
  );

withFlags(catalog.command('export'), EXPORT_FLAGS)
  .description('write the catalog to a file')
  .argument('[file]', 'the file, or - for standard output', '-')
  .action(async (file: string, options: ExportOptions) =>
    (await import('./export-catalog.js')).exportCatalog(settings(), file, options),
  );

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // A connection that fails on several addresses has its messages one level down.
  const causes: unknown[] = error instanceof AggregateError ? error.errors : [error];
  console.error(
    `pricewright: ${causes.map((cause) => (cause instanceof Error ? cause.message : String(cause))).join('\n')}`,
  );
  process.exitCode = 1;
}
