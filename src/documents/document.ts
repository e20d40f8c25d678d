import { createHash } from 'node:crypto';

/** All that a reader sees of a quote or an invoice, as finished plain text. The renderers only lay it out. */
export interface BusinessDocument {
  /** Such as `Quote`. */
  kind: string;
  number: string;
  /** The legal name on the letterhead. */
  issuer: string;
  /** A warning on every page, such as that this is a draft. */
  mark: string | null;
  title: string | null;
  introduction: string | null;
  parties: Party[];
  facts: Labelled[];
  table: Table;
  /** The steps to the total. */
  subtotals: Labelled[];
  total: Labelled;
  /** Small print about the figures. */
  notes: string[];
  sections: Section[];
}

export interface Party {
  /** Such as `Prepared for`. */
  role: string;
  name: string;
  lines: string[];
}

export interface Labelled {
  label: string;
  value: string;
}

export interface Section {
  heading: string;
  text: string;
}

/** The first column describes, and the others hold figures. The last is the amount. */
export interface Table {
  columns: string[];
  rows: Row[];
}

export interface Row {
  /** A `group` heads items. A `part`, such as a period, and a `step` of working explain the item above them. */
  kind: 'group' | 'item' | 'part' | 'step';
  /** How far it is indented. */
  depth: number;
  label: string;
  details: string[];
  /** For the last columns. The label takes the room of those left out. */
  figures: Figure[];
}

export interface Figure {
  text: string;
  /** Small words under it, such as a unit. */
  note?: string;
}

/** The SHA-256 of the content. It does not depend on the brand, or on whether HTML or PDF showed it. */
export function hashOf(document: BusinessDocument): string {
  return createHash('sha256').update(JSON.stringify(document)).digest('hex');
}

export function nameOf({ kind, number }: BusinessDocument): string {
  return `${kind} ${number}`;
}

/** Safe in a header and on any file system. */
export function fileNameOf(document: BusinessDocument): string {
  return `${nameOf(document).replace(/[^\w-]+/g, '-')}.pdf`;
}

/** The lines of several texts, such as an address, without those that are missing or blank. */
export function linesOf(...texts: (string | null | undefined | false)[]): string[] {
  return texts.flatMap((text) => (text ? text.split(/[\r\n]+/).map((line) => line.trim()) : [])).filter(Boolean);
}

/** Facts by their label, without those that are missing. */
export function factsOf(facts: Record<string, string | null | undefined | false>): Labelled[] {
  return Object.entries(facts).flatMap(([label, value]) => (value ? [{ label, value }] : []));
}
