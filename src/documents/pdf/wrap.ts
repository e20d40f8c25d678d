type Measure = (text: string) => number;

/** Shaping a word costs more than its length, so a longer one is measured in pieces. */
const WORD = /[^ ]{1,100} ?/gu;
const LETTER = /\P{M}\p{M}*|\p{M}+/gu;

/** Breaks text into lines that fit, between words where it can. Line breaks in the text are kept. */
export function* wrap(text: string, width: number, measure: Measure): Generator<string> {
  for (const paragraph of text.normalize().split(/\r\n|[\n\r\u2028\u2029]/)) {
    let [line, used] = ['', 0];
    for (const word of printable(paragraph).match(WORD) ?? []) {
      const pieces = measure(word.trimEnd()) > width ? (word.match(LETTER) ?? []) : [word];
      for (const piece of pieces) {
        if (line && piece !== ' ' && used + measure(piece.trimEnd()) > width) {
          yield line.trimEnd();
          [line, used] = ['', 0];
        }
        line += piece;
        used += measure(piece.trimEnd()) + (piece.endsWith(' ') ? measure(' ') : 0);
      }
    }
    yield line.trimEnd();
  }
}

/** Control characters have no glyph, and would print as boxes. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/\p{Cf}/gu, '');
}
