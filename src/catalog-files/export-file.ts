import type { Identity } from '../access/caller.js';
import type { Work } from '../access/context.js';
import { transact } from '../access/transact.js';
import { Report } from '../graphql/report.js';
import { writeCsv } from './csv/write-csv.js';
import { writeJson, writeYaml } from './documents/write-document.js';
import type { ExportOptions, Format } from './flags.js';
import type { FileServices } from './import-file.js';
import { tabulate } from './sheets/tabulate.js';
import { storedCatalog } from './stored-catalog.js';
import { writeXlsx } from './xlsx/write-xlsx.js';

export const MEDIA_TYPES: Record<Format, string> = {
  json: 'application/json; charset=utf-8',
  yaml: 'application/yaml; charset=utf-8',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

/** The live catalog as a file: all of it in JSON and YAML, and its products and prices in CSV and xlsx. */
export async function exportFile(
  services: FileServices,
  identity: Identity,
  { format = 'json', decimal = 'point' }: ExportOptions,
): Promise<Buffer> {
  // The transaction holds off catalog edits, so that every table is read in the same state.
  const read = async <Result>(action: (work: Work) => Promise<Result>): Promise<Result> =>
    (await transact(services, identity, { reach: 'record', report: new Report() }, action)).result;

  if (format === 'json' || format === 'yaml') {
    const catalog = await read((work) => storedCatalog(work, services.catalogType));
    return Buffer.from(format === 'json' ? writeJson(catalog) : writeYaml(catalog));
  }
  const table = await read((work) => tabulate(work, services.catalogType));
  return format === 'csv' ? Buffer.from(writeCsv(table, decimal)) : writeXlsx(table);
}
