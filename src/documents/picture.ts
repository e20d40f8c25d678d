import { inflateSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { PNG } from 'pngjs';
import { newPdf } from './pdf/new-pdf.js';

export interface Picture {
  /** As it was given, for a browser. */
  dataUrl: string;
  /** What pdfkit can embed without decoding it. */
  bytes: Buffer;
}

/** A small file can unpack to gigabytes. */
export const MAX_PIXELS = 4_000_000;

const converted = new LRUCache<string, Picture>({
  maxSize: 16_000_000,
  sizeCalculation: ({ dataUrl, bytes }) => dataUrl.length + bytes.length,
});

/** The PNG or JPEG in a `data:` URL; null unless it is whole, and what it claims to be. */
export function readPicture(dataUrl: string): Picture | null {
  const known = converted.get(dataUrl);
  if (known) return known;
  const [, type, base64] = /^data:image\/(png|jpeg);base64,([A-Za-z\d+/]+={0,2})$/.exec(dataUrl) ?? [];
  if (base64 === undefined) return null;
  try {
    const bytes = (type === 'png' ? plainPng : checkedJpeg)(Buffer.from(base64, 'base64'));
    if (bytes) converted.set(dataUrl, { dataUrl, bytes });
    return bytes && { dataUrl, bytes };
  } catch {
    return null;
  }
}

/** Rewrites it as RGB on white, because pdfkit garbles some palettes and checks nothing. */
function plainPng(file: Buffer): Buffer | null {
  const chunks = chunksOf(file);
  const [header, ...others] = chunks.filter(({ type }) => type === 'IHDR');
  if (!header || others.length > 0) return null;
  const [width, height] = [header.data.readUInt32BE(0), header.data.readUInt32BE(4)];
  if (width * height === 0 || width * height > MAX_PIXELS) return null;
  // The decoder sets no bound of its own on an interlaced picture. A pixel has at most 8 bytes.
  const pixels = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
  inflateSync(pixels, { maxOutputLength: (8 * width + 8) * height });
  const image = PNG.sync.read(file.subarray(0, chunks.at(-1)?.end));
  return PNG.sync.write(image, { colorType: 2, filterType: 1 });
}

function chunksOf(file: Buffer): { type: string; data: Buffer; end: number }[] {
  const chunks = [];
  for (let start = 8, type = ''; type !== 'IEND';) {
    const end = start + 12 + file.readUInt32BE(start);
    type = file.toString('latin1', start + 4, start + 8);
    chunks.push({ type, data: file.subarray(start + 8, end - 4), end });
    start = end;
  }
  return chunks;
}

interface OpensImages {
  openImage: (file: Buffer) => { width: number; height: number; colorSpace?: string };
}

/** A JPEG goes into a PDF as it is, so only its frame has to be readable. */
function checkedJpeg(file: Buffer): Buffer | null {
  if (file.toString('hex', 0, 3) !== 'ffd8ff' || !file.includes('ffd9', 0, 'hex')) return null;
  const { width, height, colorSpace } = (newPdf() as unknown as OpensImages).openImage(file);
  return colorSpace && width * height > 0 && width * height <= MAX_PIXELS ? file : null;
}
