export const CREDIT_TYPES = ['CREDIT_NOTE', 'SERVICE', 'PREPAID'] as const;

export const CREDIT_PURPOSES = {
  CREDIT_NOTE: 'Takes back what was billed, with its share of the tax.',
  SERVICE: 'Makes up for something, such as an outage.',
  PREPAID: 'Pays for usage only.',
};
