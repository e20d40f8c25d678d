import type { PriceTag } from '../model/catalog.js';
import { exact, HUNDRED, type Exact } from '../numbers/exact.js';
import { formatDecimal } from '../numbers/rounding.js';
import { counted, offOrMore, timesPeriods, titled, type Change, type Effect } from './change.js';
import type { Slice } from './slice.js';
import { portionsOf, type Portion } from './tag-portions.js';

interface TierEffect extends Effect {
  working: string;
  unitPrice?: string;
}

/** What each tier of a tag does. */
export function tagChanges(tag: PriceTag, slice: Slice): Change[] {
  const changes: Change[] = [];
  for (const portion of portionsOf(tag, slice)) {
    const effect = tag.kind === 'PRICE' ? replacement(portion, slice) : reduction(portion, slice);
    if (effect === null) continue;
    changes.push({
      stage: tag.kind === 'PRICE' ? 'PRICE_TAG' : 'DISCOUNT_TAG',
      description: `${titled(tag.name, portion.number, tag.tiers)}: ${effect.working}`,
      rule: { id: tag.id, code: tag.code, tier: portion.number },
      quantity: formatDecimal(portion.quantity),
      unitPrice: effect.unitPrice ?? null,
      amount: effect.amount,
      ofTotal: effect.ofTotal,
    });
  }
  return changes;
}

/** Takes out the portion's share of the old price, and puts in the new. */
function replacement(portion: Portion, slice: Slice): TierEffect | null {
  if (portion.tier.unitPrice == null) return null;
  const rate = exact(portion.tier.unitPrice);
  const unitPrice = formatDecimal(rate);
  const { working, amount } = extend(rate, unitPrice, portion, slice);
  return {
    working: `repriced at ${working}`,
    amount,
    ofTotal: portion.share.neg(),
    unitPrice: portion.tier.chargeModel === 'FLAT' ? undefined : unitPrice,
  };
}

function reduction(portion: Portion, slice: Slice): TierEffect | null {
  const { tier, share, extent } = portion;
  if (tier.discountPercent != null) {
    const percent = exact(tier.discountPercent);
    const working = offOrMore(percent, '%') + (extent ? ` for ${counted(extent.size, extent.of)}` : '');
    return { working, ofTotal: share.mul(percent).div(HUNDRED).neg() };
  }
  if (tier.discountAmount != null) {
    const rate = exact(tier.discountAmount);
    return extend(rate.neg(), offOrMore(rate), portion, slice);
  }
  return null;
}

/** A tier's price or amount is for one period, and for each unit unless it is flat. */
function extend(rate: Exact, rateText: string, { tier, quantity, periods }: Portion, slice: Slice): TierEffect {
  const overTime = timesPeriods({ time: slice.time, periods });
  if (tier.chargeModel === 'FLAT') return { working: `a flat ${rateText}${overTime}`, amount: rate.mul(periods) };
  return { working: `${formatDecimal(quantity)} × ${rateText}${overTime}`, amount: rate.mul(quantity).mul(periods) };
}
