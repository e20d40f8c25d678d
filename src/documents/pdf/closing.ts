import { PALETTE, type Brand } from '../brand.js';
import { nameOf, type BusinessDocument, type Labelled, type Section } from '../document.js';
import type { TextStyle } from './fonts.js';
import { fullWidth, PAGE, WIDTH, type Block, type Sheet } from './sheet.js';
import { STYLES } from './styles.js';

const TOTALS_WIDTH = 240;

/** The totals on the right, and the small print beside them. They never part over two pages. */
export async function totals(sheet: Sheet, document: BusinessDocument, brand: Brand): Promise<void> {
  const x = PAGE.right - TOTALS_WIDTH;
  const measure = ({ label, value }: Labelled, labelStyle: TextStyle, style: TextStyle): Promise<Block> => {
    const width = sheet.widthOf(value, style) + 4;
    return sheet.measure(
      { x, width: Math.max(TOTALS_WIDTH - width - 8, 30), texts: [[label, labelStyle]] },
      { x: PAGE.right - width, width, align: 'right', texts: [[value, style]] },
    );
  };
  const steps: Block[] = [];
  for (const subtotal of document.subtotals) steps.push(await measure(subtotal, STYLES.quiet, STYLES.body));
  const large = { ...STYLES.title, size: 14 };
  const total = await measure(document.total, large, { ...large, color: brand.accentText });
  const notes = await sheet.measure({
    x: PAGE.left,
    width: WIDTH - TOTALS_WIDTH - 36,
    texts: document.notes.map((note) => [note, STYLES.small]),
  });

  const height = steps.reduce((sum, step) => sum + step.height + 4, total.height + 10);
  sheet.y += 12;
  sheet.keepTogether(Math.max(height, notes.height));
  const top = sheet.y;
  sheet.place(notes);
  const belowNotes = sheet.y;
  sheet.y = top;
  for (const step of steps) {
    sheet.place(step);
    sheet.y += 4;
  }
  if (steps.length > 0) {
    sheet.y += 3;
    sheet.fill(brand.accentText, 1, x);
    sheet.y += 7;
  }
  sheet.place(total);
  sheet.y = Math.max(sheet.y, belowNotes) + 4;
}

export async function section(sheet: Sheet, { heading, text }: Section): Promise<void> {
  const body = await sheet.measure(fullWidth([text, STYLES.compact]));
  sheet.y += 16;
  sheet.keepTogether(20 + Math.min(body.height, 80));
  await sheet.write(fullWidth([heading, STYLES.heading]));
  sheet.y += 3;
  sheet.place(body);
}

/** Comes last, because it needs the number of pages. */
export async function footers(sheet: Sheet, document: BusinessDocument, brand: Brand): Promise<void> {
  const y = PAGE.bottom + 22;
  const firstLine = async (text: string, style: TextStyle, width: number) => {
    const [first, more] = (await sheet.measure({ x: PAGE.left, width, texts: [[text, style]] })).columns.flat();
    return { text: `${first?.text ?? ''}${more ? '…' : ''}`, style, x: PAGE.left, y };
  };
  const issuer = await firstLine(document.issuer, STYLES.small, WIDTH - 200);
  const mark = document.mark && (await firstLine(document.mark, { ...STYLES.mark, size: 8.5 }, WIDTH));

  for (const [i, { boxes, lines }] of sheet.pages.entries()) {
    const text = `${nameOf(document)} · Page ${i + 1} of ${sheet.pages.length}`;
    boxes.push({ x: 0, y: 0, width: PAGE.width, height: 6, color: brand.accent });
    boxes.push({ x: PAGE.left, y: y - 6, width: WIDTH, height: 0.5, color: PALETTE.rule });
    lines.push(issuer, { text, style: STYLES.small, x: PAGE.right - sheet.widthOf(text, STYLES.small), y });
    if (mark && i > 0) lines.push({ ...mark, y: 24 });
    await sheet.rest();
  }
}
