import type { Change } from '../catalog-files/describe-changes.js';
import type { Finding } from '../catalog-files/findings.js';
import { NOUNS } from '../references/reference.js';

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

export function findingLine({ row, line, column, path, code, message }: Finding<string>): string {
  const place = [row && `row ${row}`, line && `line ${line}`, column && `column ${JSON.stringify(column)}`, path];
  const where = place.filter(Boolean).join(', ');
  return printable(`${where && `${where}: `}${message} (${code})`);
}

export function changeLines({ action, kind, key, fields }: Change): string[] {
  const lines = fields.map(({ name, before, after }) =>
    action === 'CREATE' ? `    ${name}: ${shown(after)}` : `    ${name}: ${shown(before)} -> ${shown(after)}`,
  );
  return [`${action === 'CREATE' ? '+' : '~'} ${NOUNS[kind]} ${key}`, ...lines].map(printable);
}

export function summary(result: { changes: Change[]; unchangedCount: number; dryRun: boolean }): string {
  const { changes, unchangedCount, dryRun } = result;
  const created = changes.filter(({ action }) => action === 'CREATE').length;
  const [made, updated, same] = [created, changes.length - created, unchangedCount].map((n) => n.toLocaleString('en'));
  return dryRun
    ? `Dry run: ${made} to create, ${updated} to update, ${same} unchanged. Nothing was written.`
    : `Imported: ${made} created, ${updated} updated, ${same} unchanged.`;
}

function shown(value: unknown): string {
  if (value === null) return 'none';
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (typeof value !== 'object') return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${shown(field)}`);
  return `{ ${fields.join(', ')} }`;
}

/** Text from a file must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}
