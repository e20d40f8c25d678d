import type { QuoteMessage, QuoteMessageCode, Relationship } from '../model/relationships.js';
import type { SubtotalledLine } from '../subtotal-line.js';

/** A message about a line, at the level of the relationship that it breaks. */
export function note(
  { resolved }: SubtotalledLine,
  relationship: Relationship | null,
  code: QuoteMessageCode,
  message: string,
): QuoteMessage {
  return noteOn({ id: resolved.asked.id, sku: resolved.product.sku }, relationship, { code, message });
}

export function noteOn(
  { id: lineId, sku }: { id: string | null; sku: string },
  relationship: Relationship | null,
  { code, message }: Pick<QuoteMessage, 'code' | 'message'>,
): QuoteMessage {
  return {
    code,
    level: relationship === null ? 'INFO' : (relationship.level ?? 'ERROR'),
    message,
    lineId,
    sku,
    relationshipCode: relationship === null || relationship.ofRate ? null : relationship.code,
  };
}
