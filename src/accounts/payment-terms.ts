import { enumType } from '../graphql/fields.js';

export const PaymentTermsEnum = enumType('PaymentTerms', 'When an invoice falls due.', {
  DUE_ON_RECEIPT: 'On its date.',
  NET_15: '15 days after its date.',
  NET_30: '30 days after its date.',
  NET_45: '45 days after its date.',
  NET_60: '60 days after its date.',
  NET_90: '90 days after its date.',
});

export type PaymentTerms = keyof typeof PaymentTermsEnum;

export const DEFAULT_PAYMENT_TERMS: PaymentTerms = 'NET_30';
