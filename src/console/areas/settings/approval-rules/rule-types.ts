import type { ApprovalRuleType } from './approval-rules.generated.js';

export const RULE_TYPES: Record<ApprovalRuleType, string> = {
  DISCOUNT_PCT: 'Discount percentage',
  DISCOUNT_AMOUNT: 'Discount amount',
  TOTAL_ACV: 'Annual contract value',
  CUSTOM: 'A condition of your own',
};
