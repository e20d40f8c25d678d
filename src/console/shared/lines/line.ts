import type { LineFactsFragment } from './lines.generated.js';

/** A line as `...LineTree` selects it. */
export type PricedLine = LineFactsFragment & { children?: PricedLine[] };

export const BILLING_PERIODS = ['MONTHLY', 'QUARTERLY', 'SEMI_ANNUAL', 'ANNUAL'] as const;
export const BILLING_TIMINGS = ['IN_ADVANCE', 'IN_ARREARS'] as const;

export interface TagRef {
  id?: string | null;
  code?: string | null;
}

/** The part of the API's `LineInput` that the configurator edits. Any other field passes through it. */
export interface DraftLine {
  sku: string;
  quantity?: string | null;
  uom?: string | null;
  priceId?: string | null;
  attributes?: { name: string; value: string }[] | null;
  description?: string | null;
  discountPercent?: string | null;
  discountAmount?: string | null;
  priceOverride?: string | null;
  overriddenSubtotal?: string | null;
  priceTags?: TagRef[] | null;
  parameters?: Record<string, unknown> | null;
  includedQuantity?: string | null;
  includedPer?: 'PERIOD' | 'TERM' | null;
  freeTrial?: boolean | null;
  startDate?: string | null;
  endDate?: string | null;
  term?: string | null;
  billingPeriod?: (typeof BILLING_PERIODS)[number] | null;
  billingTiming?: (typeof BILLING_TIMINGS)[number] | null;
  ramp?: { startDate: string; quantity: string }[] | null;
  addOns?: DraftLine[] | null;
}

/** The error at a path below the line, such as `quantity` or `addOns.0.quantity`. */
export type ErrorAt = (path: string) => string | undefined;

export interface LineProps {
  line: DraftLine;
  onChange: (line: DraftLine) => void;
  currency: string;
  /** The line in the last preview, for its prices. */
  priced?: PricedLine;
  errorAt?: ErrorAt;
}

export function below(errorAt: ErrorAt | undefined, prefix: string): ErrorAt {
  return (path) => errorAt?.(`${prefix}.${path}`);
}

export interface PlacedLine {
  line: PricedLine;
  depth: number;
  parent?: PricedLine;
}

/** Every line, each before its options. */
export function flatten(lines: readonly PricedLine[], depth = 0, parent?: PricedLine): PlacedLine[] {
  return lines.flatMap((line) => [{ line, depth, parent }, ...flatten(line.children ?? [], depth + 1, line)]);
}

export function isZero(decimal: string): boolean {
  return !/[1-9]/.test(decimal);
}
