import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tryExpression } from '../../src/pricing/index.js';
import { damaged, runs, soup, TIME_ALLOWED } from './support.js';

const SAMPLE = {
  quantity: '3',
  parameters: { disk: 50, size: 'large', backup: true },
  product: { sku: 'db/large', regions: ['EU', 'US'] },
};
const run = (source: string) => tryExpression(source, SAMPLE);

/** An expression with no more brackets than it needs, and its value as a ratio. Null is a division by zero. */
interface Term {
  source: string;
  binding: number;
  value: [bigint, bigint] | null;
}

const OPERATIONS = {
  '+': [1, (a, b, c, d) => [a * d + c * b, b * d]],
  '-': [1, (a, b, c, d) => [a * d - c * b, b * d]],
  '*': [2, (a, b, c, d) => [a * c, b * d]],
  '/': [2, (a, b, c, d) => (c === 0n ? null : c < 0n ? [-a * d, -b * c] : [a * d, b * c])],
  '%': [2, (a, b, c, d) => (c === 0n ? null : [(a * d) % (c * b), b * d])],
};
const floor = (a: bigint, b: bigint) => (a - (((a % b) + b) % b)) / b;
const size = (a: bigint) => (a < 0n ? -a : a);
const nearest = (a: bigint, b: bigint) => (a < 0n ? -1n : 1n) * ((2n * size(a) + b) / (2n * b));
const FUNCTIONS = {
  '-': (a, b) => [-a, b],
  abs: (a, b) => [size(a), b],
  floor: (a, b) => [floor(a, b), 1n],
  ceil: (a, b) => [-floor(-a, b), 1n],
  round: (a, b) => [nearest(a, b), 1n],
};

const { term } = fc.letrec<{ term: Term }>((tie) => {
  const inner = tie('term');
  const bracketed = ({ source, binding }: Term, least: number) => (binding < least ? `(${source})` : source);
  const number = fc.nat(2000).map((n): Term => ({ source: String(n / 100), binding: 3, value: [BigInt(n), 100n] }));
  const operation = fc
    .tuple(inner, fc.constantFrom(...Object.keys(OPERATIONS)), inner, fc.constantFrom('', ' ', '\n'))
    .map(([left, sign, right, gap]) => {
      const [binding, apply] = OPERATIONS[sign];
      const source = [bracketed(left, binding), sign, bracketed(right, binding + 1)].join(gap);
      return { source, binding, value: left.value && right.value && apply(...left.value, ...right.value) };
    });
  const call = fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), inner).map(([name, { source, value }]) => ({
    source: `${name}(${source})`,
    binding: 3,
    value: value && FUNCTIONS[name](...value),
  }));
  const choice = fc.tuple(inner, inner, inner, inner).map(([a, b, then, otherwise]) => ({
    source: `${bracketed(a, 1)} < ${bracketed(b, 1)} ? ${then.source} : ${otherwise.source}`,
    binding: 0,
    value: a.value && b.value && (a.value[0] * b.value[1] < b.value[0] * a.value[1] ? then : otherwise).value,
  }));
  const name = fc.constant<Term>({ source: 'disk', binding: 3, value: [50n, 1n] });
  return { term: fc.oneof({ maxDepth: 4 }, number, operation, operation, call, choice, name) };
});

describe('expressions', TIME_ALLOWED, () => {
  test('arithmetic agrees with whole-number ratios, to eight decimals', () => {
    const property = fc.property(term, ({ source, value }) => {
      const trial = run(source);
      if (!value) return void expect(trial).toMatchObject({ message: expect.stringContaining('division by zero') });
      expect(trial).toHaveProperty('value');
      const [whole, fraction = ''] = String(trial['value']).split('.');
      expect(BigInt(whole + fraction.padEnd(8, '0'))).toBe(nearest(value[0] * 10n ** 8n, value[1]));
    });
    fc.assert(property, runs(3000));
  });

  test('like agrees with a regular expression', () => {
    const of = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
    const property = fc.property(
      of('a', 'b', '%', '😀', '\n'),
      of('a', 'b', '%', '_', '\\%', '😀'),
      (text, pattern) => {
        const regex = pattern.replace(/\\%|[%_]/g, (token) => ({ '%': '.*', _: '.' })[token] ?? '%');
        expect(tryExpression('like(text, pattern)', { parameters: { text, pattern } })).toEqual({
          value: new RegExp(`^${regex}$`, 'su').test(text),
        });
      },
    );
    fc.assert(property, runs(3000));
  });

  test('any text gives a value, or a coded error with a position in it', () => {
    const atoms = "0 1 2.5 -3 1e13 disk size backup true 'a%' [] product.regions customer.nope".split(' ');
    const signs = '+ - * / % < <= > >= == != && ||'.split(' ');
    const names = 'min max ceil floor round abs in like has'.split(' ');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(...atoms),
        fc.tuple(tie('expression'), fc.constantFrom(...signs), tie('expression')).map((all) => `(${all.join(' ')})`),
        fc
          .tuple(fc.constantFrom(...names), fc.array(tie('expression'), { maxLength: 3 }))
          .map(([f, of]) => `${f}(${of})`),
        fc.tuple(tie('expression'), tie('expression'), tie('expression')).map(([a, b, c]) => `!${a} ? ${b} : [${c}]`),
      ),
    }));
    const foreign = ['this', 'null', '__proto__', 'constructor', '?.', '**', '=>', '1e999', '😀'];
    const pieces = soup([...atoms, ...signs, ...names, ...foreign, ...'()[],.?:;!\'"\\ ']);
    const valid = "has(product.sku) && in('EU', product.regions) ? round(max(disk, [1, 2]) / 3, 2) : -quantity";
    const property = fc.property(fc.oneof(expression, pieces, damaged(valid, pieces)), (source) => {
      const trial = run(source);
      if ('value' in trial) return trial.value !== null;
      expect(['INVALID_EXPRESSION', 'EXPRESSION_FAILED']).toContain(trial.code);
      expect(trial.position).toBeGreaterThanOrEqual(1);
      expect(trial.position).toBeLessThanOrEqual(source.length + 1);
    });
    fc.assert(property, runs(10_000));
  });
});
