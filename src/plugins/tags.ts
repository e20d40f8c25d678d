import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import {
  checkPriceTag,
  exact,
  formatDecimal,
  LIMITS,
  type DecimalString,
  type PriceTag,
  type PriceTagTier,
} from '../pricing/index.js';
import { listOf } from './lists.js';
import { NOT_NEGATIVE, SIGNED } from './numbers.js';
import type { Runnable } from './plugin.js';
import { PluginFailure } from './plugin-failure.js';
import { wordFor } from './vocabulary.js';

const KINDS = { PriceDimension: 'PRICE', DiscountDimension: 'DISCOUNT' } as const;
const BASES = { Quantity: 'QUANTITY', Term: 'TERM' } as const;
const MODES = { Volume: 'VOLUME', Tiered: 'TIERED', Ramp: 'RAMP' } as const;

function oneOf<Word extends string>(words: Record<Word, unknown>): z.ZodType<Word> {
  const list = Object.keys(words) as Word[];
  return z.enum(list, `must be one of ${list.join(', ')}`);
}

const TIER = z.strictObject({
  tierNumber: z.number().nullish(),
  startUnit: NOT_NEGATIVE,
  endUnit: NOT_NEGATIVE,
  chargeModel: oneOf({ PerUnit: 0, FlatFee: 0 }).nullish(),
  amount: NOT_NEGATIVE,
  discountPercentage: SIGNED,
  discountAmount: SIGNED,
});

export const TAG = z.object({
  id: z.string().nullish(),
  recordType: oneOf(KINDS),
  priceDimensionType: oneOf(BASES),
  priceType: oneOf(MODES),
  active: z.boolean('must be true or false').nullish(),
  priceTiers: listOf(TIER, LIMITS.tiers),
});

type WrittenTag = z.output<typeof TAG>;

/** A tag as a plugin reads it. Both bounds of a tier belong to it. */
export function showTag({ id, code, name, kind, basis, mode, tiers }: PriceTag): object {
  const numberOf = (value?: DecimalString | null): number | null => (value == null ? null : Number(value));
  return {
    id,
    code,
    name,
    recordType: `${wordFor(kind)}Dimension`,
    priceDimensionType: wordFor(basis),
    priceType: wordFor(mode),
    active: true,
    priceTiers: tiers.map((tier, i) => ({
      tierNumber: i + 1,
      startUnit: i === 0 ? 0 : Number(plus(tiers[i - 1]?.upTo ?? '0', 1)),
      endUnit: numberOf(tier.upTo),
      chargeModel: tier.chargeModel === 'FLAT' ? 'FlatFee' : 'PerUnit',
      amount: numberOf(tier.unitPrice),
      discountPercentage: numberOf(tier.discountPercent),
      discountAmount: numberOf(tier.discountAmount),
    })),
  };
}

/**
 * The tags that a plugin gives a line. One that comes back as it was shown is the same tag. The plugin's new tags take
 * the place of those that it added in an earlier change, so its discount does not grow with each amendment.
 */
export function readTags(
  written: readonly WrittenTag[],
  present: readonly PriceTag[],
  plugin: Runnable,
  where: string,
): PriceTag[] {
  const prefix = `PLUGIN-${digest(plugin.id)}-`;
  const read = written.flatMap((tag, i) => {
    if (tag.active === false) return [];
    const original = present.find(({ id }) => id === tag.id);
    if (original && isDeepStrictEqual(tag, TAG.safeParse(showTag(original)).data)) return [original];
    const content = contentOf(tag, original);
    const code = prefix + digest(JSON.stringify(content));
    const made = { ...content, id: code, code, name: `Plugin ${plugin.name}` };
    const [fault] = checkPriceTag(made);
    if (fault) throw new PluginFailure(plugin, `wrote a tag that cannot be used, at ${where}[${i}]`, fault.message);
    return [made];
  });
  const isEarlierOwn = (tag: PriceTag): boolean => tag.id.startsWith(prefix) && present.includes(tag);
  const addsAny = read.some((tag) => !present.includes(tag));
  const kept = addsAny ? read.filter((tag) => !isEarlierOwn(tag)) : read;
  return [...new Map(kept.map((tag) => [tag.id, tag])).values()];
}

function contentOf(tag: WrittenTag, original?: PriceTag): Omit<PriceTag, 'id' | 'code' | 'name'> {
  const basis = BASES[tag.priceDimensionType];
  return {
    kind: KINDS[tag.recordType],
    mode: MODES[tag.priceType],
    basis,
    tierExpression: basis === 'QUANTITY' ? original?.tierExpression : undefined,
    tiers: tiersOf(tag.priceTiers),
  };
}

/** A tier without an end runs up to the next. Units that no tier covers get one that does nothing. */
function tiersOf(written: WrittenTag['priceTiers']): PriceTagTier[] {
  const tiers: PriceTagTier[] = [];
  for (const [
    i,
    { startUnit, endUnit, chargeModel, amount, discountPercentage, discountAmount },
  ] of written.entries()) {
    const covered = i === 0 ? '0' : tiers.at(-1)?.upTo;
    if (startUnit !== undefined && covered != null && exact(startUnit).gt(exact(covered).add(1)))
      tiers.push({ upTo: plus(startUnit, -1) });
    const nextStart = written[i + 1]?.startUnit;
    tiers.push({
      upTo: endUnit ?? (nextStart === undefined ? null : plus(nextStart, -1)),
      unitPrice: amount,
      discountPercent: discountPercentage,
      discountAmount,
      chargeModel: chargeModel === 'FlatFee' ? 'FLAT' : 'PER_UNIT',
    });
  }
  return tiers;
}

function plus(value: DecimalString, step: number): DecimalString {
  return formatDecimal(exact(value).add(step));
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}
