import { PALETTE, type Brand } from '../brand.js';

export const MAX_INDENT = 6;

const INDENTS = Array.from({ length: MAX_INDENT + 1 }, (_, depth) => `.depth-${depth} { --depth: ${depth} }`);

export function stylesheet({ accent, onAccent, accentText }: Brand): string {
  const colors = Object.entries({ ...PALETTE, accent, onAccent, accentText });
  return `:root { ${colors.map(([name, color]) => `--${name}: ${color}`).join('; ')} }${RULES}`;
}

const RULES = `
* { box-sizing: border-box; margin: 0 }
html { -webkit-text-size-adjust: 100%; color-scheme: light }
body { background: #eceff4; color: var(--text); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif }
main { max-width: 920px; margin: 0 auto; padding: 32px 20px 56px; display: grid; gap: 20px;
  grid-template-columns: minmax(0, 1fr) }
a { color: var(--accentText) }
strong, h1, h2, th { font-weight: 600 }
h2 { font-size: 17px }
small { display: block; font-size: 13px; font-weight: 400; color: var(--muted) }
.paper { background: #fff; padding: 44px 52px; border-radius: 8px; border-top: 6px solid var(--accent);
  box-shadow: 0 1px 3px #1a213022 }
.letterhead { display: flex; justify-content: space-between; align-items: center; gap: 24px; margin-bottom: 32px }
.logo { display: block; min-width: 0; max-width: 240px; max-height: 64px; object-fit: contain; object-position: left }
.issuer { font-size: 20px; line-height: 1.3; font-weight: 600 }
.letterhead h1 { flex: none; text-align: right; font-size: 32px; line-height: 1.2; color: var(--accentText) }
.letterhead small { font-size: 15px }
.mark { background: var(--warningWash); color: var(--warning); font-weight: 600; padding: 10px 16px;
  border-radius: 6px; margin-bottom: 24px }
.parties, .facts { display: grid; gap: 16px 24px; grid-template-columns: repeat(auto-fit, minmax(200px, 1fr)) }
.parties h2, .facts dt { font-size: 13px; font-weight: 600; color: var(--muted) }
.facts { background: var(--wash); border-radius: 6px; padding: 16px 20px; margin: 24px 0 32px }
.title { font-size: 22px; line-height: 1.3; margin-bottom: 4px }
.prose, tbody small { white-space: pre-line }
.paper > section { margin-top: 28px }
.paper > section .prose { font-size: 14px; margin-top: 4px }
table { width: 100%; border-collapse: collapse; margin-top: 20px; border-bottom: 1px solid var(--rule) }
td, dd { font-variant-numeric: tabular-nums }
th, td { padding: 0 0 10px 24px; text-align: right; vertical-align: top }
td, thead th { white-space: nowrap }
td small { white-space: normal; min-width: 8.5em }
th:first-child { text-align: left; padding-left: calc(var(--depth, 0) * 18px) }
th:first-child[colspan="1"] { width: 100% }
thead th { font-size: 13px; color: var(--accentText); padding-bottom: 6px; border-bottom: 2px solid }
${INDENTS.join('\n')}
.item, .group { border-top: 1px solid var(--rule) }
.item > * { padding-top: 10px }
.item td:last-child { font-weight: 600 }
.group th { font-size: 17px; padding-top: 18px; padding-bottom: 0 }
.group + .item { border-top: 0 }
.part > * { font-size: 14px; font-weight: 400 }
.step > * { font-size: 13px; font-weight: 400; color: var(--muted) }
tr:has(+ .step) > * { padding-bottom: 2px }
.summary { display: flex; flex-direction: row-reverse; gap: 16px 48px; margin-top: 20px }
.totals { flex: none; min-width: 45% }
.totals div { display: flex; flex-wrap: wrap; gap: 0 24px; padding: 3px 0 }
.totals dt { color: var(--muted); overflow-wrap: normal }
.totals dd { margin-left: auto }
.totals div:last-child { font-size: 20px; font-weight: 600; color: var(--accentText) }
.totals div + div:last-child { border-top: 2px solid; margin-top: 8px; padding-top: 10px }
.totals div:last-child dt { color: var(--text) }
.notes { flex: 1; font-size: 13px; color: var(--muted); padding-top: 4px }
@media screen and (max-width: 700px) {
  main { padding: 0 0 24px; gap: 12px }
  .paper { padding: 24px 18px; border-radius: 0 }
  .letterhead { margin-bottom: 24px }
  .letterhead h1 { font-size: 26px }
  .issuer { font-size: 17px }
  .facts { grid-template-columns: 1fr 1fr; gap: 12px 16px; padding: 14px; font-size: 14px }
  table, tbody { display: block }
  thead { display: none }
  tbody tr { display: flex; flex-wrap: wrap; column-gap: 16px; padding-left: calc(var(--depth) * 10px) }
  tbody tr > *, tbody tr > th:first-child { padding-left: 0 }
  td:last-child { margin-left: auto }
  td:empty { display: none }
  td small { min-width: 0 }
  .item > th, .part > th { width: 100%; padding-bottom: 4px }
  .part > th { font-weight: 600; padding-top: 4px }
  .item > td { padding-top: 0 }
  :is(.item, .part) > td:not(:last-child) { text-align: left }
  .item > td::before { content: attr(data-title); display: block; font-size: 12px; font-weight: 400; color: var(--muted) }
  .part > td:nth-of-type(1)::before { content: attr(data-title) ' '; color: var(--muted) }
  .part > td:nth-of-type(2):not(:last-child)::before { content: 'at '; color: var(--muted) }
  tbody .part { column-gap: 6px }
  .step > th { flex: 1 }
  .summary { flex-direction: column }
}
@media print {
  body { background: none }
  main, .paper { padding: 0; border: 0; box-shadow: none }
  tr, .summary { break-inside: avoid }
}
`;
