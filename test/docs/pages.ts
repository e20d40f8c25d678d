import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

export const read = (page: string) => readFileSync(page, 'utf8');

/** The rows of the first table under a heading, its header first, without backticks. */
export function tableUnder(page: string, heading: string) {
  const section = read(page).split(`# ${heading}\n`)[1] ?? '';
  const [header = '', , ...rows] = /(^\|.*\n)+/m.exec(section)?.[0].trim().split('\n') ?? [];
  const cellsOf = (row: string) => row.split('|').slice(1, -1);
  return [header, ...rows].map((row) => cellsOf(row).map((cell) => cell.replaceAll('`', '').trim()));
}
