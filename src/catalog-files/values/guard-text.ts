/** Text that a spreadsheet would run as a formula, or turn into a number, a date or an error. */
const AT_RISK = new RegExp(
  `^'*(?:${[
    /[=+\-@＝＋－＠#]/,
    /0\d+$/,
    /\d{12,}$/,
    /\d+(?:\.\d+)?e[+-]?\d+$/,
    /\d+(?:[-/.,:]\d+)+$/,
    /(?:\d+[-/ ])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[-/ ]?\d+)?$/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
  'i',
);

/** Puts an apostrophe before such text, so that it stays text. Any other apostrophe is part of the text. */
export function guard(text: string): string {
  return AT_RISK.test(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && AT_RISK.test(text) ? text.slice(1) : text;
}

/** Without what a trip through a spreadsheet may change: outer spaces and the kind of line break. */
export function cleanText(text: string): string {
  return text.trim().replace(/\r\n?/g, '\n');
}
