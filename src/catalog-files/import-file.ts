import { setImmediate } from 'node:timers/promises';
import type { GraphQLInputObjectType } from 'graphql';
import type { Identity } from '../access/caller.js';
import type { Services, Work } from '../access/context.js';
import { transact } from '../access/transact.js';
import { Refusal, Report } from '../graphql/report.js';
import { FileRefusal, Findings, type FileWarningCode, type Finding } from './findings.js';
import type { ImportOptions } from './flags.js';
import { importBatch, type Outcome } from './import-batch.js';
import { Origins } from './origins.js';
import { parseFile, type ParsedFile } from './parse-file.js';
import type { Progress, ProgressListener } from './progress.js';
import type { Reading } from './reading.js';

export interface FileServices extends Services {
  /** `CatalogInput` of the API's schema. */
  catalogType: GraphQLInputObjectType;
}

/** With any error nothing was written, and the changes are null. */
export type ImportResult = (Outcome | Record<keyof Outcome, null>) & {
  dryRun: boolean;
  errors: Finding[];
  warnings: Finding<FileWarningCode>[];
};

/** Imports a file of any format, all or nothing, by the rules of `catalogImport`. */
export async function importFile(
  services: FileServices,
  identity: Identity,
  bytes: Buffer,
  options: ImportOptions,
  onProgress: ProgressListener = () => undefined,
): Promise<ImportResult> {
  const { dryRun = false } = options;
  const findings = new Findings();
  const announce = (progress: Progress): Promise<void> => setImmediate(onProgress(progress));
  const reading = { catalogType: services.catalogType, options, findings, origins: new Origins(), announce };
  try {
    const file = await parseFile(bytes, reading);
    const transaction = { reach: 'catalog', report: new Report(), dryRun } as const;
    const { result } = await transact(services, identity, transaction, (work) => apply(work, file, reading));
    return { dryRun, errors: [], warnings: findings.warnings, ...result };
  } catch (error) {
    if (error instanceof FileRefusal) findings.error(error, error.place);
    else if (!(error instanceof Refusal)) throw error;
    return {
      dryRun,
      errors: findings.errorsInOrder(),
      warnings: findings.warnings,
      changes: null,
      unchangedCount: null,
    };
  }
}

async function apply(work: Work, file: ParsedFile, reading: Reading): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for await (const batch of file(work)) {
    outcomes.push(await importBatch(batch, reading));
    reading.origins.clear();
  }
  if (reading.findings.errors.length > 0) throw new Refusal([]);
  return {
    changes: outcomes.flatMap(({ changes }) => changes),
    unchangedCount: outcomes.reduce((sum, { unchangedCount }) => sum + unchangedCount, 0),
  };
}
