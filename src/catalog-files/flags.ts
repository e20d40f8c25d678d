// The command's --help reads this file, so it imports nothing.

export const FORMATS = ['json', 'yaml', 'csv', 'xlsx'] as const;
export type Format = (typeof FORMATS)[number];

export interface Flag {
  description: string;
  /** What its value is called. A flag with neither this nor choices is a switch. */
  value?: string;
  choices?: readonly string[];
  repeats?: boolean;
}

/** The flags of the command, which are also the query parameters over HTTP. */
export const IMPORT_FLAGS = {
  dryRun: { description: 'check the file and print the difference, but write nothing' },
  format: { description: 'the format, where the content does not show it', choices: FORMATS },
  encoding: { description: 'the encoding of a text file, such as windows-1250', value: 'name' },
  decimal: { description: 'the decimal mark', choices: ['point', 'comma'] },
  dateOrder: { description: 'whether the day or the month comes first', choices: ['dmy', 'mdy'] },
  sheet: { description: 'the sheet of a workbook to read', value: 'name' },
  ignoreColumn: { description: 'a column to leave out, by its header; may be repeated', value: 'name', repeats: true },
  unit: { description: 'the unit of rows that name none, such as User/Month', value: 'name' },
  currency: { description: 'the currency of rows that name none', value: 'code' },
  priceBook: { description: 'the price book of rows that name none', value: 'code' },
  priceModel: { description: 'the price model of new products that name none, such as usage', value: 'model' },
  tierMethod: { description: 'the method of new tiers that name none', choices: ['volume', 'tiered', 'block'] },
  createUnits: { description: 'create the units that rows name and the catalog lacks' },
  replacePrices: { description: "remove a product's other prices in the books and currencies of its rows" },
} as const satisfies Record<string, Flag>;

export const EXPORT_FLAGS = {
  format: { description: 'the format; json unless the name of the file shows another', choices: FORMATS },
  decimal: { description: 'for CSV: comma also puts semicolons between cells', choices: ['point', 'comma'] },
} as const satisfies Record<string, Flag>;

type ValueOf<Given> = Given extends { choices: readonly (infer Choice)[] }
  ? Choice
  : Given extends { repeats: true }
    ? string[]
    : Given extends { value: string }
      ? string
      : boolean;

export type OptionsOf<Flags> = { -readonly [Name in keyof Flags]?: ValueOf<Flags[Name]> };
export type ImportOptions = OptionsOf<typeof IMPORT_FLAGS>;
export type ExportOptions = OptionsOf<typeof EXPORT_FLAGS>;

/** `dryRun` is `dry-run`. */
export function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
