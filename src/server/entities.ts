import { ApiKey } from '../access/api-key.js';
import { IdempotentRequest } from '../access/idempotency.js';
import { Session } from '../access/session.js';
import { Tenant } from '../access/tenant.js';
import { User } from '../access/user.js';
import { AccountBalance } from '../accounts/account-balance.js';
import { Account } from '../accounts/account.js';
import { BillGroup } from '../accounts/bill-groups/bill-group.js';
import { BillingEntity } from '../accounts/billing-entities/billing-entity.js';
import { Credit, CreditEntry } from '../billing/credits/credit.js';
import { Invoice } from '../billing/invoices/invoice.js';
import { Collection, Payment } from '../billing/payments/payment.js';
import { BilledCharges } from '../billing/runs/billed-charges.js';
import { UsageEvent, UsageRepricing, UsageTotal } from '../billing/usage/usage.js';
import { Option } from '../catalog/bundles/option.js';
import { CustomField } from '../catalog/custom-fields/custom-field.js';
import { Feature } from '../catalog/features/feature.js';
import { Offering } from '../catalog/offerings/offering.js';
import { Rate } from '../catalog/offerings/rate.js';
import { PriceBook } from '../catalog/price-books/price-book.js';
import { PriceTag } from '../catalog/price-tags/price-tag.js';
import { Price } from '../catalog/prices/price.js';
import { Product } from '../catalog/products/product.js';
import { PublishedCopy } from '../catalog/publishing/published-copy.js';
import { PublishedOffering } from '../catalog/publishing/published-offering.js';
import { Relationship } from '../catalog/relationships/relationship.js';
import { TaxRate } from '../catalog/tax-rates/tax-rate.js';
import { Unit } from '../catalog/units/unit.js';
import { Contract, ContractVersion, SubscriptionIndex } from '../contracts/contract.js';
import { Counter } from '../db/counter.js';
import { AuditEntry } from '../events/audit/audit-entry.js';
import { Job } from '../events/jobs/job.js';
import { Webhook, WebhookDelivery } from '../events/webhooks/webhook.js';
import { Plugin } from '../plugins/plugin.js';
import { AcceptanceLink } from '../quotes/acceptance/acceptance-link.js';
import { ApprovalRule } from '../quotes/approvals/approval-rule.js';
import { ApprovalStep } from '../quotes/approvals/approval-step.js';
import { QuoteRevision } from '../quotes/revisions/quote-revision.js';
import { QuoteContent, StoredQuote } from '../quotes/stored-quote.js';
import { QuoteTemplate } from '../quotes/templates/quote-template.js';
import { Reference } from '../references/reference.js';
import { PasswordAttempts } from '../users/throttle.js';
import { UserLink } from '../users/user-link.js';

/** Every table, each after those that it has foreign keys to. */
export const ENTITIES = [
  Tenant,
  ApiKey,
  User,
  Session,
  UserLink,
  PasswordAttempts,
  IdempotentRequest,
  Counter,
  Reference,
  AuditEntry,
  Job,
  Webhook,
  WebhookDelivery,
  Plugin,
  CustomField,
  Unit,
  PriceBook,
  PriceTag,
  Feature,
  Product,
  Price,
  Option,
  Relationship,
  TaxRate,
  Offering,
  Rate,
  PublishedCopy,
  PublishedOffering,
  Account,
  StoredQuote,
  QuoteContent,
  BillingEntity,
  QuoteRevision,
  QuoteTemplate,
  ApprovalRule,
  ApprovalStep,
  AcceptanceLink,
  BillGroup,
  Contract,
  ContractVersion,
  SubscriptionIndex,
  AccountBalance,
  Invoice,
  BilledCharges,
  Credit,
  CreditEntry,
  Payment,
  Collection,
  UsageEvent,
  UsageTotal,
  UsageRepricing,
];
