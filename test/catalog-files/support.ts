import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import type { Finding } from '../../src/catalog-files/findings.js';
import { Client } from '../support/client.js';
import type { TestServer } from '../support/server.js';

type File = string | Uint8Array;

/** One tenant's catalog, as the routes for files show it. */
export class Files {
  constructor(readonly client: Client) {}

  request(path: string, { headers, ...init }: RequestInit = {}) {
    return fetch(this.client.origin + path, {
      ...init,
      headers: { authorization: `Bearer ${this.client.key}`, ...headers },
    });
  }

  async attempt(file: File, flags = '') {
    const response = await this.request(`/catalog/import?${flags}`, { method: 'POST', body: file });
    return JSON.parse(await response.text());
  }

  /** An import that must have no errors. */
  async import(file: File, flags = '') {
    const result = await this.attempt(file, flags);
    expect(result.errors).toEqual([]);
    return result;
  }

  /** Each error as `CODE row column`, or as `CODE line:column path`. */
  async refusals(file: File, flags = '') {
    return (await this.attempt(file, flags)).errors.map(brief);
  }

  async export(format: string, flags = '') {
    const response = await this.request(`/catalog/export?format=${format}&${flags}`);
    expect(response.status).toBe(200);
    return Buffer.from(await response.arrayBuffer());
  }

  async catalog() {
    return JSON.parse(String(await this.export('json')));
  }

  async products() {
    return (await this.catalog()).products ?? [];
  }

  /** Of the first product. */
  async prices() {
    return (await this.products())[0].prices;
  }
}

export function brief({ code, row, line, column, path }: Finding<string>) {
  return (path ? [code, `${line}:${column}`, path] : [code, row ?? line, column]).filter(Boolean).join(' ');
}

/** A tenant with the usual units. */
export async function newFiles(server: TestServer, settings = {}) {
  return new Files(await server.newTenant(settings));
}

let tenants = 0;

/** A tenant with nothing but its default book. */
export async function emptyFiles(server: TestServer, settings = {}) {
  const slug = `empty-${++tenants}`;
  const { secret } = await server.operator.mutate(
    'tenantCreate',
    { input: { slug, name: slug, ...settings } },
    'secret',
  );
  return new Files(new Client(server.url, secret, slug));
}

export const lines = (...rows: string[]) => `${rows.join('\n')}\n`;

/** A string is a text cell. An object gives a cell's attributes and what is inside it. */
export type XlsxCell = string | null | { attributes?: string; xml: string };

const FORMATS = ['General', 'dd/mm/yyyy', '00000', '#,##0.00\\ [$€-407]'];

export function stored(digits: string, format = 'General'): XlsxCell {
  return { attributes: `s="${FORMATS.indexOf(format)}"`, xml: `<v>${digits}</v>` };
}

interface XlsxSheet {
  rows: XlsxCell[][];
  name?: string;
  hidden?: boolean;
  merges?: string[];
}

/** Builds a workbook without the product's writer, so that a test decides what is stored. */
export function workbook(sheets: XlsxSheet[], { from1904 = false, strings = '' } = {}) {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const each = <Item>(items: Item[], xml: (item: Item, i: number) => string) => items.map(xml).join('');
  const parts: Record<string, string> = {
    '_rels/.rels': `<Relationships>${link('r', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('s', 'styles', '/xl/styles.xml')}${link('t', 'sharedStrings', 'strings.xml')}
      ${each(sheets, (_, i) => link(`r${i}`, 'worksheet', `sheet${i}.xml`))}</Relationships>`,
    'xl/workbook.xml': `<workbook xmlns:r="r"><workbookPr date1904="${Number(from1904)}"/><sheets>
      ${each(sheets, ({ name = 'Prices', hidden }, i) => `<sheet name="${name}" r:id="r${i}"${hidden ? ' state="hidden"' : ''}/>`)}
      </sheets></workbook>`,
    'xl/strings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(FORMATS, (code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`)}</numFmts>
      <cellXfs>${each(FORMATS, (_, i) => `<xf numFmtId="${164 + i}"/>`)}</cellXfs></styleSheet>`,
  };
  sheets.forEach(({ rows, merges = [] }, i) => {
    const cellXml = (cell: XlsxCell, address: string) => {
      if (typeof cell === 'string') return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
      return cell ? `<c r="${address}" ${cell.attributes ?? ''}>${cell.xml}</c>` : '';
    };
    const rowXml = (cells: XlsxCell[], r: number) =>
      cells.length === 0
        ? ''
        : `<row r="${r + 1}">${each(cells, (cell, c) => cellXml(cell, 'ABCDEFGHIJ'[c]! + (r + 1)))}</row>`;
    parts[`xl/sheet${i}.xml`] = `<worksheet><sheetData>${each(rows, rowXml)}</sheetData>
      <mergeCells>${each(merges, (range) => `<mergeCell ref="${range}"/>`)}</mergeCells></worksheet>`;
  });
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}
