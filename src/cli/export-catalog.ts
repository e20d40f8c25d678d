import { writeFile } from 'node:fs/promises';
import { exportFile } from '../catalog-files/export-file.js';
import type { ExportOptions } from '../catalog-files/flags.js';
import { withCatalog } from '../server/catalog-files.js';
import { SettingsError, type Settings } from '../server/settings.js';
import { explainFileError, formatOfName } from './files.js';

export async function exportCatalog(
  settings: Settings,
  file: string,
  { tenant, ...options }: ExportOptions & { tenant?: string },
): Promise<void> {
  const format = options.format ?? formatOfName(file);
  if (file === '-' && format === 'xlsx' && process.stdout.isTTY)
    throw new SettingsError('An xlsx cannot be shown in a terminal. Name a file.');
  const bytes = await withCatalog(settings.DATABASE_URL, tenant, (services, identity) =>
    exportFile(services, identity, { ...options, format }),
  );
  if (file === '-') process.stdout.write(bytes);
  else await writeFile(file, bytes).catch(explainFileError(file));
}
