import type { PluginTrigger, PluginType } from './plugins.generated.js';

export const PLUGIN_TYPES: Record<PluginType, string> = {
  NEW_QUOTE: 'New quotes',
  CHANGE_ORDER: 'Amendments and renewals',
};

export const TRIGGERS: Record<PluginTrigger, string> = {
  BEFORE_CALCULATION: 'Before the calculation',
  AFTER_CALCULATION: 'After the calculation',
};

export const CODE_HINTS: Record<PluginTrigger, string> = {
  BEFORE_CALCULATION: 'JavaScript. Read $$headerObject, and push { id, netSalesPrice } onto $$updatedLineItems.',
  AFTER_CALCULATION: 'JavaScript. Read $$headerObject, and push { id, changeItems } onto $$updatedLineItemPrices.',
};
