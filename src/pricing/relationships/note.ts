import type { QuoteMessage, QuoteMessageCode, Relationship } from '../model/relationships.js';
import type { SubtotalledLine } from '../subtotal-line.js';

/** A message about a line, at the level of the relationship that it breaks. */
export function note(
  { resolved }: SubtotalledLine,
  relationship: Relationship | null,
  code: QuoteMessageCode,
  message: string,
): QuoteMessage {
  return {
    code,
    level: relationship === null ? 'INFO' : (relationship.level ?? 'ERROR'),
    message,
    lineId: resolved.asked.id,
    sku: resolved.product.sku,
    relationshipCode: relationship === null || relationship.ofRate ? null : relationship.code,
  };
}
