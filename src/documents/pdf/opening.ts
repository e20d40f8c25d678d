import { PALETTE, type Brand } from '../brand.js';
import type { BusinessDocument, Labelled, Party } from '../document.js';
import { fullWidth, PAGE, WIDTH, type Cell, type Sheet } from './sheet.js';
import { STYLES } from './styles.js';

/** The room that the letterhead leaves for a logo. */
export const LOGO_BOX: [width: number, height: number] = [190, 48];

const COLUMNS = 3;
const GUTTER = 18;
const PADDING = 12;

export async function letterhead(sheet: Sheet, document: BusinessDocument, brand: Brand): Promise<void> {
  const { kind, number, issuer, mark } = document;
  const heading = await sheet.measure({
    x: PAGE.right - 190,
    width: 190,
    align: 'right',
    texts: [
      [kind, { ...STYLES.display, color: brand.accentText }],
      [number, STYLES.quiet],
    ],
  });
  sheet.y = PAGE.top - 6;
  sheet.place(heading);
  if (!brand.logo) {
    sheet.y = PAGE.top + 4;
    await sheet.write({ x: PAGE.left, width: WIDTH - 200, texts: [[issuer, STYLES.title]] });
  }
  sheet.y = Math.max(sheet.y, PAGE.top + LOGO_BOX[1]) + 18;
  if (mark !== null) {
    await panel(sheet, PALETTE.warningWash, 8, [
      [{ x: PAGE.left + PADDING, width: WIDTH - 2 * PADDING, texts: [[mark, STYLES.mark]] }],
    ]);
  }
}

export async function parties(sheet: Sheet, all: readonly Party[]): Promise<void> {
  const texts = all.map(({ role, name, lines }): Cell['texts'] => [
    [role, STYLES.label],
    [name, STYLES.strong],
    ...lines.map((line) => [line, STYLES.body] as const),
  ]);
  await sheet.write(...sideBySide(texts, 0));
  sheet.y += 18;
}

export async function facts(sheet: Sheet, all: readonly Labelled[]): Promise<void> {
  const texts = all.map(({ label, value }): Cell['texts'] => [
    [label, STYLES.label],
    [value, STYLES.body],
  ]);
  const rows = [];
  for (let i = 0; i < all.length; i += COLUMNS) rows.push(sideBySide(texts.slice(i, i + COLUMNS), PADDING));
  if (rows.length > 0) await panel(sheet, PALETTE.wash, 10, rows);
}

export async function introduction(sheet: Sheet, document: BusinessDocument): Promise<void> {
  for (const [text, style] of [
    [document.title, STYLES.title],
    [document.introduction, STYLES.body],
  ] as const) {
    if (!text) continue;
    await sheet.write(fullWidth([text, style]));
    sheet.y += 3;
  }
  sheet.y += 10;
}

function sideBySide(all: readonly Cell['texts'][], inset: number): Cell[] {
  const count = Math.max(COLUMNS, all.length);
  const step = (WIDTH + GUTTER) / count;
  return all.map((texts, i) => {
    const [before, after] = [i === 0 ? inset : 0, i === count - 1 ? inset : 0];
    return { x: PAGE.left + i * step + before, width: step - GUTTER - before - after, texts };
  });
}

async function panel(sheet: Sheet, color: string, padding: number, rows: readonly Cell[][]): Promise<void> {
  const blocks = [];
  for (const cells of rows) blocks.push(await sheet.measure(...cells));
  const height = blocks.reduce((sum, block) => sum + block.height + padding, padding);
  sheet.keepTogether(height);
  sheet.fill(color, height);
  for (const block of blocks) {
    sheet.y += padding;
    sheet.place(block);
  }
  sheet.y += padding + 18;
}
