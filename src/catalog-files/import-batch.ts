import type { Work } from '../access/context.js';
import type { CatalogInput } from '../catalog/catalog-input.js';
import { isChange, type Edit } from '../catalog/editing/item-type.js';
import { importCatalog } from '../catalog/import-catalog.js';
import type { Product } from '../catalog/products/product.js';
import { Loaders } from '../db/loaders.js';
import { Refusal, Report } from '../graphql/report.js';
import { admitItems } from './admit-items.js';
import { describeChange, type Change } from './describe-changes.js';
import { typeInside } from './input-types.js';
import type { Fields, RawCatalog } from './origins.js';
import type { Reading } from './reading.js';
import { toInput } from './to-input.js';

export interface Outcome {
  changes: Change[];
  unchangedCount: number;
}

export interface Batch {
  catalog: RawCatalog;
  /** Its own, with the rows that reading the batch has loaded. */
  work: Work;
  /** Those of its products that exist, if they have been read. */
  stored?: readonly Product[];
}

/** The loaders of an earlier batch would have stale rows, and keep them all in memory. */
export function batchWork(work: Work): Work {
  return { ...work, rows: new Loaders(work.store), catalog: new Loaders(work.store) };
}

/** Imports items as `catalogImport` does, and reports its errors at their places in the file. */
export async function importBatch(batch: Batch, reading: Reading): Promise<Outcome> {
  const { findings, origins } = reading;
  const { input, given } = admitItems(batch.catalog, reading);
  const { edits, errors } = await attempt(batch, input);
  // A value that could not be read is also missing, which is not worth a second error.
  const broken = errors
    .map((error) => ({ error, place: origins.placeOf(given, error.field.slice(1)) }))
    .filter(({ place }) => !findings.hasErrorAt(place));
  for (const { error, place } of broken) findings.error(error, place);
  if (findings.errors.length > 0) return { changes: [], unchangedCount: 0 };

  const changes = edits.filter(isChange).map((edit) => describeChange(edit, inputToShow(edit, given, reading)));
  return { changes, unchangedCount: edits.length - changes.length };
}

async function attempt(
  { work, stored }: Batch,
  input: CatalogInput,
): Promise<Pick<Refusal, 'errors'> & { edits: Edit<unknown>[] }> {
  const report = new Report();
  try {
    return { edits: await importCatalog({ ...work, report }, input, stored), errors: report.errors };
  } catch (error) {
    if (error instanceof Refusal) return { edits: [], errors: error.errors };
    throw error;
  }
}

/** A dry run lists the fields of new items too, so that their author can see how the file was read. */
function inputToShow({ before, path }: Edit<unknown>, given: RawCatalog, reading: Reading): Fields | undefined {
  const [, list = '', index] = path;
  const item = reading.options.dryRun && !before ? given[list]?.[Number(index)] : undefined;
  return item && toInput(item, typeInside(reading.catalogType, String(list)));
}
