import { MapperKind, mapSchema } from '@graphql-tools/utils';
import { GraphQLEnumType, GraphQLInputObjectType, GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { buildSchemaSync, type ClassType } from 'type-graphql';
import { guardRootFields } from '../access/guard-root-fields.js';
import { AccountResolver } from '../accounts/account-resolver.js';
import { BillingEntityResolver } from '../accounts/billing-entities/billing-entity-resolver.js';
import { BILLING_RESOLVERS } from '../billing/resolvers.js';
import { CATALOG_RESOLVERS } from '../catalog/resolvers.js';
import { CheckoutResolver } from '../checkout/checkout-resolver.js';
import { AmendmentResolver } from '../contracts/amendments/amendment-resolver.js';
import { PluginTrialResolver } from '../contracts/plugin-trial-resolver.js';
import { ContractResolver, ContractVersionResolver, ConversionResolver } from '../contracts/contract-resolver.js';
import { AuditResolver } from '../events/audit/audit-resolver.js';
import { DeliveryResolver, WebhookResolver } from '../events/webhooks/webhook-resolver.js';
import { withDirectResolvers } from '../graphql/direct-resolvers.js';
import { inheritRules } from '../graphql/inherit-rules.js';
import { PluginResolver } from '../plugins/plugin-resolver.js';
import { ApprovalQueueResolver, ApprovalRuleResolver } from '../quotes/approvals/approval-resolver.js';
import { DraftResolver } from '../quotes/drafts/draft-resolver.js';
import { QuoteOfferingResolver } from '../quotes/drafts/quote-offering-resolver.js';
import { QuoteResolver } from '../quotes/quote-resolver.js';
import { TemplateResolver, TemplateUseResolver } from '../quotes/templates/template-resolver.js';
import { WorkflowFields } from '../quotes/workflow/workflow-fields.js';
import { WorkflowResolver } from '../quotes/workflow/workflow-resolver.js';
import { PreviewResolver } from '../storefront/preview-resolver.js';
import { PublishedOfferingFields, publishedOfferingResolver } from '../storefront/published-offerings.js';
import { PublishedProductFields } from '../storefront/published-product-fields.js';
import { publishedResolver } from '../storefront/published-resolver.js';
import { ApiKeyResolver } from '../tenants/api-key-resolver.js';
import { TenantResolver } from '../tenants/tenant-resolver.js';
import { UserResolver } from '../users/user-resolver.js';

const PartnerCatalogResolver = publishedResolver({ one: 'publishedProduct', page: 'publishedProducts' });
const StorefrontCatalogResolver = publishedResolver({ one: 'product', page: 'products' });
const PartnerOfferingResolver = publishedOfferingResolver({ one: 'publishedOffering', page: 'publishedOfferings' });
const StorefrontOfferingResolver = publishedOfferingResolver({ one: 'offering', page: 'offerings' });

function build(resolvers: [ClassType, ...ClassType[]]): GraphQLSchema {
  const schema = guardRootFields(withDirectResolvers(inheritRules(buildSchemaSync({ resolvers, validate: false }))));
  return mapSchema(schema, {
    [MapperKind.QUERY]: (type) => new GraphQLObjectType({ ...type.toConfig(), description: 'What can be read.' }),
    [MapperKind.MUTATION]: (type) =>
      new GraphQLObjectType({ ...type.toConfig(), description: 'What can be changed. Each field is one transaction.' }),
  });
}

/** On the storefront everything is published, so its types go without saying so. */
function withShortNames(schema: GraphQLSchema): GraphQLSchema {
  const short = <Config extends { name: string }>(config: Config): Config => ({
    ...config,
    name: config.name.replace(/^Published/, ''),
  });
  return mapSchema(schema, {
    [MapperKind.OBJECT_TYPE]: (type) => new GraphQLObjectType(short(type.toConfig())),
    [MapperKind.INPUT_OBJECT_TYPE]: (type) => new GraphQLInputObjectType(short(type.toConfig())),
    [MapperKind.ENUM_TYPE]: (type) => new GraphQLEnumType(short(type.toConfig())),
  });
}

export const apiSchema = build([
  TenantResolver,
  ApiKeyResolver,
  UserResolver,
  ...CATALOG_RESOLVERS,
  PartnerCatalogResolver,
  PartnerOfferingResolver,
  PublishedOfferingFields,
  PublishedProductFields,
  AccountResolver,
  QuoteResolver,
  DraftResolver,
  QuoteOfferingResolver,
  AuditResolver,
  DeliveryResolver,
  WebhookResolver,
  BillingEntityResolver,
  WorkflowResolver,
  WorkflowFields,
  ApprovalQueueResolver,
  ApprovalRuleResolver,
  TemplateResolver,
  TemplateUseResolver,
  ContractResolver,
  ContractVersionResolver,
  ConversionResolver,
  AmendmentResolver,
  PluginResolver,
  PluginTrialResolver,
  ...BILLING_RESOLVERS,
  CheckoutResolver,
]);

export const storefrontSchema = withShortNames(
  build([
    StorefrontCatalogResolver,
    StorefrontOfferingResolver,
    PublishedOfferingFields,
    PublishedProductFields,
    PreviewResolver,
  ]),
);
