/** What one request may ask for. docs/settings.md lists the same values. */
export const REQUEST_LIMITS = {
  bodyBytes: 10 * 1024 * 1024,
  storefrontBodyBytes: 256 * 1024,
  tokens: 100_000,
  depth: 20,
  aliases: 50,
  fields: 1000,
  cost: 500_000,
  pageSize: 250,
  inputDepth: 32,
  inputObjects: 100_000,
  inputValues: 1_000_000,
  textLength: 255,
  listItems: 10_000,
  storefrontLines: 200,
} as const;

export const DEFAULT_PAGE_SIZE = 50;
