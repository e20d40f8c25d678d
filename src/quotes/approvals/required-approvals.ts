import { ID, ObjectType } from 'type-graphql';
import type { Context } from '../../access/context.js';
import { DEFAULT_PAYMENT_TERMS } from '../../accounts/payment-terms.js';
import { groupBy } from '../../db/collections.js';
import { pick } from '../../graphql/derived-types.js';
import { Required } from '../../graphql/fields.js';
import {
  compareDecimals,
  exact,
  formatAmount,
  formatDecimal,
  monthsBetween,
  testDealCondition,
  type Customer,
  type Exact,
  type PricedLine,
} from '../../pricing/index.js';
import { flattenPriced } from '../drafts/line-ids.js';
import type { QuoteHeader } from '../pricing/draft.js';
import type { QuoteSummary } from '../stored-quote.js';
import { ApprovalRule } from './approval-rule.js';

@ObjectType({ description: 'Why a rule matched a quote.' })
export class ApprovalReason {
  @Required(() => ID, "The rule's ID.") ruleId!: string;
  @Required(() => String, "The rule's name.") ruleName!: string;
  @Required(() => String, 'What exceeded it.') message!: string;
}

@ObjectType({ description: 'An approval step that a quote would need.' })
export class RequiredApproval {
  @Required(() => String, 'Who would decide.') role!: string;
  @Required(() => [ApprovalReason], 'The rules that ask for it.') reasons!: ApprovalReason[];
}

export interface Deal {
  header: QuoteHeader;
  summary: QuoteSummary;
  lines: readonly PricedLine[];
  customer: Customer | null;
}

/** Every matching rule adds a step, lowest threshold first, and one step for each role. */
export async function requiredApprovals({ rows }: Context, given: Deal): Promise<RequiredApproval[]> {
  const deal = given.lines.some(({ granted }) => granted !== undefined) ? asGranted(given) : given;
  const lines = flattenPriced(deal.lines);
  const matches = (await rows.all(ApprovalRule, 'status', 'ACTIVE')).toSorted(byThreshold).flatMap((rule) => {
    const message = breach(rule, deal, lines);
    return message === null ? [] : [{ role: rule.role, ruleId: rule.id, ruleName: rule.name, message }];
  });
  return [...groupBy(matches, ({ role }) => role)].map(([role, own]) => ({
    role,
    reasons: own.map(({ role: _role, ...reason }) => reason),
  }));
}

/** An amendment answers for the discounts on what it prices, and not for those that lie behind. No one does for a plugin's. */
function asGranted(deal: Deal): Deal {
  const none = { subtotal: '0', discountPercent: '0', discountAmount: '0' };
  const lines = flattenPriced(deal.lines).map((line) => ({ ...line, ...(line.granted ?? none), children: [] }));
  const summed = (figure: 'subtotal' | 'discountAmount'): Exact =>
    lines.reduce((sum, line) => sum.add(line[figure]), exact('0'));
  const [subtotal, granted] = [summed('subtotal'), summed('discountAmount')];
  const discountPercent = subtotal.equals(0) ? '0' : formatDecimal(granted.mul(100).div(subtotal));
  const discountAmount = formatAmount(granted, deal.summary.currency);
  return { ...deal, lines, summary: { ...deal.summary, discountPercent, discountAmount } };
}

/** Rules without a threshold come last, and equals in the order that they were made. */
function byThreshold(a: ApprovalRule, b: ApprovalRule): number {
  const order =
    a.threshold === null || b.threshold === null
      ? Number(a.threshold === null) - Number(b.threshold === null)
      : compareDecimals(a.threshold, b.threshold);
  return order || (a.id < b.id ? -1 : 1);
}

function breach(rule: ApprovalRule, deal: Deal, lines: readonly PricedLine[]): string | null {
  const { summary } = deal;
  const limit = rule.threshold ?? '0';
  const exceeds = (figure: string): boolean => compareDecimals(figure, limit) > 0;

  if (rule.type === 'CUSTOM') {
    const result = testDealCondition(rule.condition ?? '', factsOf(deal, lines), deal.customer);
    // A rule that cannot be worked out must not let a quote through.
    if (typeof result === 'string') return `The condition could not be worked out. ${result}`;
    return result ? 'The condition holds.' : null;
  }
  if (rule.type === 'DISCOUNT_PCT') {
    // The quote's percentage is an average of its lines', so it cannot exceed them but by the rounding of cents.
    const line = lines.find(({ discountPercent }) => exceeds(discountPercent));
    return line ? `${line.sku} has a discount of ${line.discountPercent}%, which is above ${limit}%.` : null;
  }

  const above = `which is above ${limit} ${rule.currency}.`;
  if (rule.currency !== summary.currency)
    return `The threshold is in ${rule.currency}, and the quote in ${summary.currency}.`;
  if (rule.type === 'TOTAL_ACV')
    return exceeds(summary.metrics.acv) ? `The ACV is ${summary.metrics.acv}, ${above}` : null;
  if (exceeds(summary.discountAmount)) return `The discount is ${summary.discountAmount}, ${above}`;
  const line = lines.find(({ discountAmount }) => exceeds(discountAmount));
  return line ? `${line.sku} has a discount of ${line.discountAmount}, ${above}` : null;
}

/** What a condition can read as `quote.*`, beside the custom fields. */
export const DEAL_FIELDS = [
  'name',
  'currency',
  'startDate',
  'endDate',
  'term',
  'evergreen',
  'billingPeriod',
  'paymentTerms',
  'priceBookCode',
  'listTotalPrice',
  'systemDiscountAmount',
  'subtotal',
  'discountAmount',
  'discountPercent',
  'maxLineDiscountPercent',
  'totalPrice',
  'mrr',
  'arr',
  'acv',
  'tcv',
  'skus',
] as const;

function factsOf({ header, summary }: Deal, lines: readonly PricedLine[]): Record<string, unknown> {
  const { startDate, endDate } = summary;
  const facts = {
    ...summary,
    ...summary.metrics,
    name: header.name,
    term: endDate && formatDecimal(monthsBetween(startDate, endDate, Number(startDate.slice(-2)))),
    billingPeriod: header.billingPeriod,
    paymentTerms: header.paymentTerms ?? DEFAULT_PAYMENT_TERMS,
    maxLineDiscountPercent: lines
      .map((line) => line.discountPercent)
      .reduce((most, percent) => (compareDecimals(percent, most) > 0 ? percent : most)),
    skus: lines.map(({ sku }) => sku),
  };
  return { ...header.customFields, ...pick(facts, DEAL_FIELDS) };
}
