import type { CustomField } from '../../catalog/custom-fields/custom-field.js';
import { quoted, type Place } from '../findings.js';
import type { Reading } from '../reading.js';
import { looseName, matchName } from '../values/loose-name.js';
import { customColumn, sheetColumns, type Column } from './columns.js';
import { headerKey, splitCurrency } from './header-names.js';
import { columnLetters, textOf, type SheetRow } from './sheet.js';

export interface FileColumn extends Column {
  index: number;
  /** As the file writes it. */
  header: string;
  /** The currency in the header. */
  sign?: string;
}

/** The columns of one file. */
export class Header {
  private readonly byName: Map<string, FileColumn>;

  constructor(
    readonly columns: readonly FileColumn[],
    /** The positions whose cells are spoken for: read, ignored or refused. */
    readonly taken: ReadonlySet<number>,
  ) {
    this.byName = new Map(columns.map((column) => [column.name, column]));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  /** A column that the file lacks goes by the name that it should have. */
  place({ number }: { number: number }, name: string): Place {
    return { row: number, column: this.byName.get(name)?.header ?? name };
  }
}

export function readHeader(row: SheetRow, declared: readonly CustomField[], reading: Reading): Header {
  const { findings, options } = reading;
  const known = new Map(sheetColumns(reading.catalogType).map((column) => [looseName(column.name), column]));
  const ignored = new Set(options.ignoreColumn?.map(looseName));
  const width = Math.max(row.cells.length, 26);
  const columns: FileColumn[] = [];
  const taken = new Set<number>();

  for (let index = 0; index < width; index++) {
    const header = textOf(row.cells[index]);
    const isIgnored = ignored.has(looseName(header || columnLetters(index)));
    if (header || isIgnored) taken.add(index);
    if (!header || isIgnored) continue;

    const { title, sign } = splitCurrency(header);
    const column = known.get(headerKey(title)) ?? customColumnOf(header, declared, row);
    const twin = columns.find(({ name }) => name === column?.name);
    const place = { row: row.number, column: header };
    if (!column) {
      const message = `There is no column ${quoted(header)}. Correct it, name it custom.NAME to keep it as a custom field, or use --ignore-column ${quoted(header)}.`;
      findings.error({ code: 'UNKNOWN_FIELD', message }, place);
    } else if (twin) {
      const message = `Columns ${columnLetters(twin.index)} and ${columnLetters(index)} both hold ${column.name}. Keep one, and give each price a row of its own.`;
      findings.error({ code: 'ALREADY_EXISTS', message }, place);
    } else columns.push({ ...column, index, header, sign });
  }

  // A sheet with one column of prices means the same by it, whatever it calls it.
  const listPrice = columns.find(({ name }) => name === 'listPrice');
  if (listPrice && !columns.some(({ name }) => name === 'price')) Object.assign(listPrice, known.get('price'));
  return new Header(columns, taken);
}

/** `custom.badge` names any custom field. A declared one is also known by its name or label alone. */
function customColumnOf(header: string, declared: readonly CustomField[], { cells }: SheetRow): Column | undefined {
  const fields = new Map(declared.map((field) => [field.code.slice('product.'.length), field]));
  const prefixed = /^custom(?:[ _]?fields?)?[ .:_-]+(.+)$/i.exec(header)?.[1];
  const labelled = [...fields].find(([, { label }]) => label !== null && looseName(label) === looseName(header));
  const meant = matchName(prefixed ?? header, [...fields.keys()]);
  // Two fields may differ only in case, and then each has a column under its exact name.
  const isAnother = prefixed !== undefined && cells.includes(`custom.${meant}`);
  const name = (isAnother ? prefixed : meant) ?? prefixed ?? labelled?.[0];
  return name === undefined ? undefined : customColumn(name, fields.get(name)?.type);
}
