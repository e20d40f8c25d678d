import { Ctx, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { HEAVY, Read } from '../../access/operations.js';
import { Optional, Required, RequiredArg } from '../../graphql/fields.js';
import { Payload, type Outcome } from '../../graphql/payload.js';
import { merge } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';
import { checkPrice, priceCurve } from '../../pricing/index.js';
import { Product } from '../products/product.js';
import { Unit } from '../units/unit.js';
import { PRICES } from './price-type.js';
import { PriceInput, type Price } from './price.js';

@ObjectType({ description: 'What one quantity costs.' })
class PriceCurvePoint {
  @Required(() => Decimal, 'The quantity.') quantity!: string;
  @Required(() => Decimal, 'The price of all of it, for one period.') total!: string;
}

@ObjectType({ description: 'A price at rising quantities.' })
class PriceCurvePayload extends Payload {
  @Optional(() => [PriceCurvePoint], 'With up to 40 bounds, they include both sides of each; null after an error.')
  points?: PriceCurvePoint[];
}

@Resolver()
export class PriceCurveResolver {
  @Read(
    () => PriceCurvePayload,
    { permission: 'catalog:read', cost: HEAVY },
    'What a price, saved or not, comes to at rising quantities: with its adjustments, and before tags and tax.',
  )
  async priceCurve(
    @Ctx() work: Work,
    @RequiredArg('sku', () => String, 'The product, whose parameters and fields a formula reads.') sku: string,
    @RequiredArg('input', () => PriceInput, 'The price.') input: PriceInput,
  ): Outcome<PriceCurvePayload> {
    const { catalog, report, today } = work;
    const [product, unit] = await Promise.all([catalog.one(Product, 'sku', sku), catalog.one(Unit, 'name', input.uom)]);
    if (!product) throw report.refusal('NOT_FOUND', `There is no product "${sku}".`, ['sku']);
    if (!unit) throw report.refusal('NOT_FOUND', `There is no unit "${input.uom}".`, ['input', 'uom']);
    const price = merge(PRICES.blank(work), undefined, input) as Price;
    report.errorsAt(['input'], checkPrice(price, { parameters: product.parameters }));
    report.throwIfRefused();
    const { points, errors } = priceCurve({ ...price, id: sku, unit }, product, { today });
    for (const { code, message } of errors) report.error(code, message, ['input']);
    report.throwIfRefused();
    return { points };
  }
}
