import { PRICE_MODELS } from '../labels.js';

export interface Flag {
  label: string;
  /** A select, for which `unset` says what having no choice means. */
  choices?: Record<string, string>;
  input?: 'switch' | 'list' | 'book';
  unset?: string;
  description?: string;
}

/** The flags of an import, by their query parameters. */
export const FLAGS: Record<string, Flag> = {
  decimal: {
    label: 'Decimal mark',
    choices: { point: 'Point: 1,234.50', comma: 'Comma: 1.234,50' },
    unset: 'As the file shows',
  },
  'date-order': {
    label: 'Date order',
    choices: { dmy: 'Day first: 31/12/2026', mdy: 'Month first: 12/31/2026' },
    unset: 'As the file shows',
  },
  'tier-method': {
    label: 'Tier method',
    choices: { volume: 'Volume', tiered: 'Tiered', block: 'Block' },
    unset: 'As the file says',
    description: 'For new tiers that name none.',
  },
  currency: { label: 'Currency', unset: "The workspace's", description: 'For rows that name none, such as EUR.' },
  unit: { label: 'Unit', description: 'For rows that name none, such as User/Month.' },
  'price-book': {
    label: 'Price book',
    input: 'book',
    unset: 'The default book',
    description: 'For rows that name none.',
  },
  'price-model': {
    label: 'Price model',
    choices: PRICE_MODELS,
    unset: 'As their units suggest',
    description: 'For new products that name none.',
  },
  'ignore-column': {
    label: 'Columns to leave out',
    input: 'list',
    unset: 'Enter after each',
    description: 'By header, or by letter if there is none.',
  },
  sheet: { label: 'Sheet', unset: 'The one with products', description: 'Its name in the workbook.' },
  encoding: { label: 'Encoding', unset: 'As the file shows', description: 'Such as windows-1250.' },
  format: {
    label: 'Format',
    choices: { xlsx: 'Excel workbook', csv: 'CSV', json: 'JSON', yaml: 'YAML' },
    unset: 'As the file shows',
  },
  'create-units': {
    label: 'Create missing units',
    input: 'switch',
    description: 'Those that rows name and the catalog lacks.',
  },
  'replace-prices': {
    label: 'Replace prices',
    input: 'switch',
    description: "Removes a product's other prices in the books and currencies of its rows.",
  },
};

export type Flags = Record<string, string | string[] | boolean | null>;

/** Quoted text is the file's own, and is matched only to be passed over. */
const MENTION =
  /"(?:[^"\\]|\\.)*"|(?:like )?--([a-z-]+)(?: \w+ or --\1 \w+| User\/Month|(?<=column) (?:"(?:[^"\\]|\\.)*"|[A-Z]+))?/g;

export function flagsIn(message: string): string[] {
  return [...message.matchAll(MENTION)].flatMap(([, name]) => (name && name in FLAGS ? [name] : []));
}

/** The server's messages name the command's flags, which are settings here. */
export function withSettingNames(message: string): string {
  return message.replace(MENTION, (text, name?: string) => {
    const label = name && FLAGS[name]?.label;
    return label ? `the setting “${label}”` : text;
  });
}
