import { posix } from 'node:path';
import type { Archive } from './archive.js';
import { readFormat, type NumberFormat } from './number-format.js';

export interface Contents {
  sheets: { name: string; path: string | undefined; isHidden: boolean }[];
  /** Its texts may be most of the file, so they are read only once a sheet needs them. */
  readWorkbook: () => Promise<Workbook>;
}

/** What all the sheets of an xlsx share. */
export interface Workbook {
  strings: string[];
  /** By the style number of a cell. */
  formats: NumberFormat[];
  /** Workbooks from old Macs count days from 1904. */
  from1904: boolean;
}

export async function readContents(archive: Archive): Promise<Contents> {
  const path = (await linksOf(archive, '')).get('officeDocument');
  const links = await linksOf(archive, path ?? '');
  const sheets: Contents['sheets'] = [];
  let from1904 = false;
  await archive.visit(path, {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= attributes.date1904 === '1' || attributes.date1904 === 'true';
      if (element !== 'sheet') return;
      const { name = '', state = 'visible' } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push({ name, path: links.get(`#${id}`), isHidden: state !== 'visible' });
    },
  });
  const readWorkbook = async (): Promise<Workbook> => ({
    strings: await readStrings(archive, links.get('sharedStrings')),
    formats: await readFormats(archive, links.get('styles')),
    from1904,
  });
  return { sheets, readWorkbook };
}

/** The paths that a part refers to, by `#` and their ID, and by the last word of their type. */
async function linksOf(archive: Archive, path: string): Promise<Map<string, string>> {
  const { dir, base } = posix.parse(path);
  const links = new Map<string, string>();
  await archive.visit(posix.join(dir, '_rels', `${base}.rels`), {
    open(_element, { Id, Type = '', Target = '' }) {
      const target = posix.resolve('/', dir, Target).slice(1);
      links.set(`#${Id}`, target).set(posix.basename(Type), target);
    },
  });
  return links;
}

async function readStrings(archive: Archive, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  let runs: string[] = [];
  await archive.visit(path, {
    close(element, text) {
      if (element === 't') runs.push(text);
      // That run was a guide to pronunciation.
      if (element === 'rPh') runs.pop();
      if (element !== 'si') return;
      strings.push(unescapeText(runs.join('')));
      runs = [];
    },
  });
  return strings;
}

async function readFormats(archive: Archive, path: string | undefined): Promise<NumberFormat[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await archive.visit(path, {
    open(element, { numFmtId, formatCode }) {
      if (element === 'numFmt') codes.set(numFmtId, formatCode);
      if (element === 'cellXfs') inCellStyles = true;
      if (element === 'xf' && inCellStyles) formats.push(readFormat(Number(numFmtId), codes.get(numFmtId)));
    },
    close: (element) => void (inCellStyles &&= element !== 'cellXfs'),
  });
  return formats;
}

/** Characters that XML cannot hold are written as `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
