import { SaxesParser } from 'saxes';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { FileRefusal } from '../findings.js';
import { FILE_LIMITS } from '../limits.js';

export type Attributes = Record<string, string | undefined>;

/** Hears of an XML part's elements, by their names without a namespace prefix. */
export interface Visitor {
  open?: (name: string, attributes: Attributes) => void;
  /** `text` is what the element holds after its last child. */
  close?: (name: string, text: string) => void;
}

/** The zip that an xlsx is. Its parts are streamed, so none is ever in memory whole. */
export class Archive {
  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await fromBufferPromise(bytes);
    const entries = new Map<string, Entry>();
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      entries.set(entry.fileName.toLowerCase(), entry);
      // The reader fails a part that turns out larger than it says here.
      size += entry.uncompressedSize;
    }
    if (size <= FILE_LIMITS.unpackedBytes) return new Archive(zip, entries);
    const message = `A workbook may unpack to at most ${FILE_LIMITS.unpackedBytes} bytes. Split it, or save it as CSV.`;
    throw new FileRefusal('LIMIT_EXCEEDED', message);
  }

  /** A part's text in pieces. One that is absent has none. */
  async *read(path: string | undefined): AsyncIterable<string> {
    const entry = this.entries.get(path?.toLowerCase() ?? '');
    if (!entry) return;
    const decoder = new TextDecoder();
    for await (const chunk of await this.zip.openReadStreamPromise(entry))
      yield decoder.decode(chunk as Buffer, { stream: true });
  }

  /** A part that is absent has no elements. */
  async visit(path: string | undefined, { open, close }: Visitor): Promise<void> {
    if (!this.entries.has(path?.toLowerCase() ?? '')) return;
    const parser = new SaxesParser({ position: false, xmlns: false });
    const local = (name: string): string => name.slice(name.indexOf(':') + 1);
    let text = '';
    parser.on('opentag', ({ name, attributes }) => {
      text = '';
      open?.(local(name), attributes);
    });
    parser.on('text', (more) => (text += more));
    parser.on('cdata', (more) => (text += more));
    parser.on('closetag', ({ name }) => close?.(local(name), text));
    for await (const piece of this.read(path)) parser.write(piece);
    parser.close();
  }
}
