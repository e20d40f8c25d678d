import { PALETTE, type Brand } from '../brand.js';
import type { Row, Table } from '../document.js';
import type { TextStyle } from './fonts.js';
import { PAGE, WIDTH, type Block, type Cell, type Sheet } from './sheet.js';
import { STYLES } from './styles.js';

const INDENT = 12;
const GUTTER = 16;
const PADDING = 6;
/** The last item goes with the totals, so that they do not open a page alone. */
const ROOM_FOR_TOTALS = 120;

const LOOKS: Record<Row['kind'], { label: TextStyle; figure: TextStyle; above: number }> = {
  group: { label: STYLES.heading, figure: STYLES.strong, above: 2 * PADDING },
  item: { label: STYLES.strong, figure: STYLES.body, above: PADDING },
  part: { label: STYLES.compact, figure: STYLES.compact, above: 4 },
  step: { label: STYLES.small, figure: STYLES.small, above: 1 },
};

type Column = Pick<Cell, 'x' | 'width' | 'align'>;

/** An item stays on one page with the rows that explain it, and each page repeats the header. */
export async function table(sheet: Sheet, { columns: titles, rows }: Table, brand: Brand): Promise<void> {
  const columns = figureColumns(sheet, { columns: titles, rows });
  const header = await sheet.measure(
    ...[{ x: PAGE.left, width: WIDTH / 3 }, ...columns].map((column, i) => ({
      ...column,
      texts: [[titles[i] ?? '', { ...STYLES.label, color: brand.accentText }] as const],
    })),
  );
  const placeHeader = (): void => {
    sheet.place(header);
    sheet.y += 4;
    sheet.fill(brand.accentText, 1);
    sheet.y += 1;
  };
  sheet.keepTogether(header.height + 80);
  placeHeader();
  sheet.onNewPage = placeHeader;

  const runs = runsOf(rows);
  for (const run of runs) {
    const blocks: (Block & { above: number })[] = [];
    for (const row of run)
      blocks.push({ ...(await sheet.measure(...cellsOf(row, columns))), above: LOOKS[row.kind].above });
    sheet.keepTogether(
      blocks.reduce((sum, { above, height }) => sum + above + height, run === runs.at(-1) ? ROOM_FOR_TOTALS : 0),
    );
    for (const block of blocks) {
      sheet.keepTogether(block.above + block.height);
      sheet.y += block.above;
      sheet.place(block);
    }
    sheet.y += PADDING;
    sheet.fill(PALETTE.rule, 0.5);
  }
  sheet.onNewPage = null;
}

/** Each item with its explanation, and with the heading before it. */
function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const continues = row.kind === 'part' || row.kind === 'step' || run?.at(-1)?.kind === 'group';
    if (run && continues) run.push(row);
    else runs.push([row]);
  }
  return runs;
}

/** Each is as wide as its longest figure, so that no amount wraps. The description takes what is left. */
function figureColumns(sheet: Sheet, { columns: [, ...titles], rows }: Table): Column[] {
  const longest = titles.map((title) => ({ text: title, note: '' }));
  for (const { figures } of rows) {
    figures.forEach(({ text, note = '' }, i) => {
      const column = longest[titles.length - figures.length + i];
      if (column && text.length > column.text.length) column.text = text;
      if (column && note.length > column.note.length) column.note = note;
    });
  }
  const most = (WIDTH * 0.78) / titles.length - GUTTER;
  let x = PAGE.right + GUTTER;
  return longest
    .toReversed()
    .map(({ text, note }): Column => {
      const figure = sheet.widthOf(text, STYLES.strong) + 8;
      const width = Math.min(most, Math.max(figure, Math.min(80, sheet.widthOf(note, STYLES.small) + 4)));
      x -= width + GUTTER;
      return { x, width, align: 'right' };
    })
    .reverse();
}

function cellsOf({ kind, depth, label, details, figures }: Row, all: readonly Column[]): Cell[] {
  const look = LOOKS[kind];
  const columns = all.slice(all.length - figures.length);
  const x = PAGE.left + Math.min(depth, 6) * INDENT;
  const width = (columns[0] ? columns[0].x - GUTTER : PAGE.right) - x;
  return [
    { x, width, texts: [[label, look.label], ...details.map((text) => [text, STYLES.small] as const)] },
    ...columns.map((column, i): Cell => {
      const { text = '', note } = figures[i] ?? {};
      const style = kind === 'item' && i === columns.length - 1 ? STYLES.strong : look.figure;
      return { ...column, texts: [[text, style], ...(note ? [[note, STYLES.small] as const] : [])] };
    }),
  ];
}
