import { enumType } from '../graphql/fields.js';
import { addDays, type IsoDate } from '../pricing/index.js';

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

const DAYS_TO_PAY: Record<PaymentTerms, number> = {
  DUE_ON_RECEIPT: 0,
  NET_15: 15,
  NET_30: 30,
  NET_45: 45,
  NET_60: 60,
  NET_90: 90,
};

export function dueDateOf(invoiceDate: IsoDate, terms: PaymentTerms): IsoDate {
  return addDays(invoiceDate, DAYS_TO_PAY[terms]) ?? invoiceDate;
}
