import { Decimal } from 'decimal.js';
import type { PriceTier } from '../../catalog/prices/price.js';
import type { Fields } from '../origins.js';
import type { Row } from './read-row.js';
import type { Rows, SheetReading } from './row-groups.js';

/** Bounds have up to 22 digits, which is more than the default precision. */
const Bound = Decimal.clone({ precision: 30 });

const boundOf = (row: Row | undefined, name: 'min' | 'max'): Decimal | undefined =>
  typeof row?.values[name] === 'string' ? new Bound(row.values[name]) : undefined;

/** Turns rows with a min and a max into a staircase, and reports gaps and overlaps. */
export function readTiers(rows: Rows, method: unknown, current: readonly PriceTier[], reading: SheetReading): Fields[] {
  const { header, findings, origins } = reading;
  const steps = inOrder(rows, header.has('min'));
  const columns = header.columns.filter(({ owner, name }) => owner === 'tier' && name !== 'min');

  return steps.map((row, i) => {
    const fault = faultOf(row, steps[i - 1], reading);
    if (fault) findings.error({ code: 'INVALID_TIERS', message: fault.message }, header.place(row, fault.column));
    const upTo = header.has('max') ? row.values.max : justBelow(boundOf(steps[i + 1], 'min'));
    const old = current.length === steps.length ? current[i] : current.find((tier) => (tier.upTo ?? null) === upTo);
    const tier: Fields = { ...old, upTo };
    for (const { name, field } of columns) tier[field] = row.values[name];

    const isFlat = method === 'BLOCK' && row.values.flatPrice == null && row.values.price != null;
    if (isFlat) Object.assign(tier, { flatPrice: tier.unitPrice, unitPrice: null });
    const nameOf = (field: unknown): string => {
      if (field === 'upTo') return fault?.column ?? (header.has('max') ? 'max' : 'min');
      if (field === 'flatPrice' && (isFlat || !header.has('flatPrice'))) return 'price';
      return columns.find((column) => column.field === field)?.name ?? 'price';
    };
    return origins.set(tier, ([field]) => header.place(row, nameOf(field)));
  });
}

/** A sorted sheet may have the tiers in any order. Where a bound could not be read, they stay as they are. */
function inOrder(rows: Rows, hasMin: boolean): Row[] {
  const name = hasMin ? 'min' : 'max';
  if (rows.some(({ values }) => values[name] === undefined)) return rows;
  const start = (row: Row): Decimal => boundOf(row, name) ?? new Bound(hasMin ? 0 : Infinity);
  const end = (row: Row): Decimal => boundOf(row, 'max') ?? new Bound(Infinity);
  return rows.toSorted((a, b) => start(a).cmp(start(b)) || end(a).cmp(end(b)));
}

function faultOf(
  row: Row,
  below: Row | undefined,
  { header }: SheetReading,
): { column: string; message: string } | undefined {
  const [min, max, end] = [boundOf(row, 'min'), boundOf(row, 'max'), boundOf(below, 'max')];
  const atMin = (message: string): { column: string; message: string } => ({ column: 'min', message });
  if (!min) return below && row.values.min === null ? atMin('Only the first tier may leave its min blank.') : undefined;
  if (min.isNegative()) return atMin('Give 0 or more.');
  if (max?.lt(min)) return { column: 'max', message: `This tier ends at ${max.toFixed()}, below its min.` };
  if (!below) return min.gt(1) ? atMin(`There is a gap below ${min.toFixed()}. Start at 0 or 1.`) : undefined;

  const other = `the tier of row ${below.number}`;
  if (!header.has('max')) return below.values.min === row.values.min ? atMin(`This overlaps ${other}.`) : undefined;
  if (below.values.max === null) return atMin(`This overlaps ${other}, which has no max.`);
  if (!end || min.eq(end) || min.eq(end.plus(stepOf(min, end)))) return undefined;
  const cause = min.lt(end) ? `This overlaps ${other}` : `There is a gap after ${other}`;
  return atMin(`${cause}, which ends at ${end.toFixed()}. Start at that, or at ${end.plus(stepOf(end)).toFixed()}.`);
}

/** One in the last place written: 11 follows 10, and 10.01 follows 10 too. */
function stepOf(...bounds: Decimal[]): Decimal {
  return new Bound(10).pow(-Math.max(...bounds.map((bound) => bound.decimalPlaces())));
}

/** With only a min column, a tier ends just before the next one starts. */
function justBelow(next: Decimal | undefined): string | null {
  return next ? next.minus(stepOf(next)).toFixed() : null;
}
