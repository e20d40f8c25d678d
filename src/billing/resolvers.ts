import { AmendResolver } from './amendments/amend-resolver.js';
import { AmendmentPreviewFields } from './amendments/preview-fields.js';
import { BillGroupResolver, ContractBillingResolver } from './bill-group-resolver.js';
import { CreditEntryFields, CreditResolver } from './credits/credit-resolver.js';
import { InvoiceResolver } from './invoices/invoice-resolver.js';
import { PaymentResolver } from './payments/payment-resolver.js';
import { BillingRunResolver } from './runs/run-resolver.js';
import { UsageResolver } from './usage/usage-resolver.js';

export const BILLING_RESOLVERS = [
  AmendResolver,
  AmendmentPreviewFields,
  BillGroupResolver,
  ContractBillingResolver,
  BillingRunResolver,
  InvoiceResolver,
  CreditResolver,
  CreditEntryFields,
  PaymentResolver,
  UsageResolver,
];
