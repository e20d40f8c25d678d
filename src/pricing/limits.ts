/** Bounds on the work that one quote can ask for. */
export const LIMITS = {
  /** Lines on a quote, children counted. */
  lines: 5000,
  /** Bundles inside one another. */
  bundleDepth: 10,
  termMonths: 1200,
  tiers: 200,
  segmentsPerLine: 240,
  changes: 500,
  tagsPerLine: 50,
  attributesPerLine: 50,
  parametersPerProduct: 100,
  expressionLength: 4000,
  expressionDepth: 64,
  /** The rows that a quote's waterfalls could come to. The other limits multiply, so their product needs its own. */
  waterfallRows: 300_000,
} as const;
