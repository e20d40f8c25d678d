import type { QuoteMessage, Relationship } from '../model/relationships.js';

/** How a product breaks a relationship that requires or excludes others, given the SKU of a target beside it, if any. */
export function companyFault(
  { type, scope, target, code }: Relationship,
  sku: string,
  otherSku: string | undefined,
): Pick<QuoteMessage, 'code' | 'message'> | null {
  const where = scope === 'QUOTE' ? 'on the same quote' : 'in the same bundle';
  if (type === 'REQUIRES' && otherSku === undefined) {
    const needed =
      target.where == null ? target.skus?.slice(0, 5).join(' or ') : `a product that the rule ${code} names`;
    return { code: 'REQUIRED_PRODUCT_MISSING', message: `${sku} needs ${needed} ${where}.` };
  }
  if (type === 'EXCLUDES' && otherSku !== undefined)
    return {
      code: 'EXCLUDED_PRODUCT_PRESENT',
      message: `${sku} cannot be ${where} as ${otherSku}. Remove one of them.`,
    };
  return null;
}
