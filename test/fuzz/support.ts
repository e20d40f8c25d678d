import fc from 'fast-check';

const { FUZZ_SEED = '20260310', FUZZ_TIMES = '1' } = process.env;

/** The same cases on every run, unless FUZZ_SEED picks others or FUZZ_TIMES multiplies them. */
export const runs = (count: number) => ({ seed: Number(FUZZ_SEED), numRuns: Math.ceil(count * Number(FUZZ_TIMES)) });

export const TIME_ALLOWED = { timeout: 60_000 * Math.max(1, Number(FUZZ_TIMES)) };

export const digits = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...'00123456789'), minLength, maxLength });

/** Texts strung together from these pieces, and now and then any character at all. */
export const soup = (pieces: string[], maxLength = 12) =>
  fc.string({
    unit: fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...pieces) }, ANY_UNIT),
    maxLength,
    size: 'max',
  });

const ANY_UNIT = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));

/** A text with a few stretches replaced by these pieces, dropped or doubled, or with its end cut off. */
export function damaged(text: string, pieces: fc.Arbitrary<string>) {
  const place = fc.noBias(fc.nat(text.length));
  const edit = fc.tuple(place, fc.nat(12), fc.oneof({ weight: 8, arbitrary: pieces }, fc.constantFrom('', '$&$&')));
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 3 }), fc.option(place, { freq: 2 }), fc.nat(7))
    .map(([edits, end, cut]) =>
      edits
        .reduce(
          (whole, [at, length, piece]) =>
            whole.slice(0, at) + piece.replaceAll('$&', () => whole.slice(at, at + length)) + whole.slice(at + length),
          text,
        )
        .slice(0, cut === 7 ? (end ?? undefined) : undefined),
    );
}

/** A text with a few of the values that `pattern` finds replaced, so that its syntax mostly survives. */
export function revalued(text: string, pattern: RegExp, values: fc.Arbitrary<string>) {
  const place = fc.noBias(fc.nat(text.match(pattern)!.length - 1));
  return fc.array(fc.tuple(place, values), { minLength: 1, maxLength: 3 }).map((edits) => {
    let index = 0;
    return text.replace(pattern, (old) => new Map(edits).get(index++) ?? old);
  });
}
