import { setImmediate } from 'node:timers/promises';
import { lineHeight, piecesOf, withFont, type TextStyle } from './fonts.js';
import { wrap } from './wrap.js';

/** A4, in points. */
export const PAGE = { width: 595.28, height: 841.89, left: 48, right: 547.28, top: 48, bottom: 778 };
export const WIDTH = PAGE.right - PAGE.left;

const BUSY_MS = 10;

export interface Cell {
  x: number;
  width: number;
  align?: 'right';
  texts: readonly (readonly [text: string, style: TextStyle])[];
}

export interface Line {
  text: string;
  style: TextStyle;
  x: number;
}

/** Cells side by side, broken into lines. */
export interface Block {
  columns: Line[][];
  height: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
  color: string;
}

export interface Page {
  boxes: Box[];
  lines: (Line & { y: number })[];
}

/** Lays content out from the top down. Nothing is drawn yet, so the pages can be counted first, in little memory. */
export class Sheet {
  page: Page = { boxes: [], lines: [] };
  readonly pages = [this.page];
  y = PAGE.top;
  /** Puts what is repeated on top of a new page. */
  onNewPage: (() => void) | null = null;
  private restedAt = performance.now();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  /** Lets other requests be served while a long document is made. */
  async rest(): Promise<void> {
    if (performance.now() - this.restedAt < BUSY_MS) return;
    await setImmediate();
    this.restedAt = performance.now();
  }

  widthOf(text: string, style: TextStyle): number {
    const pdf = withFont(this.pdf, style);
    return piecesOf(text).reduce((width, piece) => width + pdf.widthOfString(piece), 0);
  }

  async measure(...cells: Cell[]): Promise<Block> {
    const columns: Line[][] = [];
    for (const { x, width, align, texts } of cells) {
      const lines: Line[] = [];
      for (const [whole, style] of texts) {
        for (const text of wrap(whole, width, (piece) => this.widthOf(piece, style))) {
          lines.push({ text, style, x: align ? x + width - this.widthOf(text, style) : x });
          await this.rest();
        }
      }
      columns.push(lines);
    }
    const heights = columns.map((lines) => lines.reduce((sum, { style }) => sum + lineHeight(style), 0));
    return { columns, height: Math.max(0, ...heights) };
  }

  /** Starts a page unless this much fits. What is taller than half a page may as well start here, and flow over. */
  keepTogether(height: number): void {
    const needed = height > PAGE.height / 2 ? 60 : height;
    if (this.y + needed > PAGE.bottom) this.newPage();
  }

  /** Puts a block at the current height and moves below it, onto further pages if need be. */
  place({ columns }: Block): void {
    for (let rest = columns; ; this.newPage()) {
      const top = this.y;
      rest = rest.map((lines) => {
        let [y, count] = [top, 0];
        for (const line of lines) {
          if (y + lineHeight(line.style) > PAGE.bottom + 1) break;
          this.page.lines.push({ ...line, y });
          y += lineHeight(line.style);
          count++;
        }
        this.y = Math.max(this.y, y);
        return lines.slice(count);
      });
      if (rest.every((lines) => lines.length === 0)) return;
    }
  }

  async write(...cells: Cell[]): Promise<void> {
    const block = await this.measure(...cells);
    this.keepTogether(block.height);
    this.place(block);
  }

  /** A filled box whose top is at the current height. A low one is a rule. */
  fill(color: string, height: number, x = PAGE.left, width = PAGE.right - x): void {
    this.page.boxes.push({ x, y: this.y, width, height, color });
  }

  private newPage(): void {
    this.page = { boxes: [], lines: [] };
    this.pages.push(this.page);
    this.y = PAGE.top;
    this.onNewPage?.();
  }
}

export function fullWidth(...texts: Cell['texts']): Cell {
  return { x: PAGE.left, width: WIDTH, texts };
}
