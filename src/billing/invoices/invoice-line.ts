import { ID, ObjectType } from 'type-graphql';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { CalendarDate, Decimal } from '../../graphql/scalars.js';
import type * as pricing from '../../pricing/index.js';
import { LineTax } from '../../quotes/pricing/explanation.js';

const ChargeKindEnum = enumType<pricing.ChargeKind>('ChargeKind', 'What a line of an invoice is for.', {
  ONE_TIME: 'Something bought once.',
  RECURRING: 'One period of a subscription.',
  USAGE: "A period's use beyond its allowance.",
  TRUE_UP: 'What usage fell short of a minimum commit.',
  DRAWDOWN: 'Usage that a minimum commit had paid for in advance. It is negative.',
});

@ObjectType({ description: 'A stretch of a billing period with one quantity and price.' })
class PeriodPart {
  @Required(() => CalendarDate, 'Its first day.') startDate!: string;
  @Required(() => CalendarDate, 'The first day after it.') endDate!: string;
  @Required(() => Decimal, 'How many.') quantity!: string;
}

@ObjectType({ description: 'One step toward the price of a line.' })
class ExplanationRow implements pricing.ExplanationRow {
  @Required(() => String, 'What it is.') description!: string;
  @Required(() => Decimal, 'What it adds. The rows of a line add up to its `totalPrice`.') amount!: string;
  @Optional(() => PeriodPart, "For a segment's share of a period: the stretch that it covers.") part?: PeriodPart;
}

@ObjectType({ description: 'What one subscription is billed for one period.' })
export class InvoiceLine {
  @Optional(() => ID, 'Null in a preview.') id!: string | null;
  @Optional(() => ID, 'Its contract. Null in the preview of a quote.') contractId!: string | null;
  @Optional(() => ID, 'Its subscription. Null in the preview of a quote.') subscriptionId!: string | null;
  @Optional(() => String, "The product's SKU.") sku!: string;
  @Required(() => String, "The product's name.") name!: string;
  @Required(() => ChargeKindEnum, 'What it is for.') kind!: pricing.ChargeKind;
  @Required(() => Boolean, 'Whether it is the difference to what the same period was billed before.')
  isCorrection!: boolean;
  @Optional(() => CalendarDate, 'The first day of its period.') startDate!: string;
  @Optional(() => CalendarDate, 'The first day after its period; null for what is bought once.')
  endDate!: string | null;
  @Required(() => Decimal, 'How many at the end of its period, or for usage how much beyond the allowance.')
  quantity!: string;
  @Required(() => Decimal, 'Its price, without exclusive tax.') totalPrice!: string;
  @Optional(() => LineTax, 'The rate that taxed it.') tax!: LineTax | null;
  @Required(() => Decimal, 'The tax.') taxAmount!: string;
  @Required(() => Decimal, 'What the buyer pays, with tax.') totalAmount!: string;
  @Optional(() => Decimal, 'For credit that is bought: how much is granted, or taken back.') faceValue?: string;
  @Required(() => [ExplanationRow], 'How its price came about.') explanation!: ExplanationRow[];
}

/** What some lines are for, from the first start to the last end. */
export function servicePeriodOf(lines: readonly InvoiceLine[]): Pick<InvoiceLine, 'startDate' | 'endDate'> {
  const [startDate = ''] = lines.map((line) => line.startDate).sort();
  const ends = lines.flatMap(({ endDate }) => endDate ?? []).sort();
  return { startDate, endDate: ends.at(-1) ?? null };
}
