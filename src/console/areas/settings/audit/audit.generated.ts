/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** Who did something. */
export type ActorKind =
  /** Someone without a key, such as a buyer on the acceptance page. */
  | 'BUYER'
  /** Whoever ran the `pricewright` command. */
  | 'COMMAND_LINE'
  /** The holder of an API key. */
  | 'KEY'
  /** A job of the server. */
  | 'SYSTEM'
  /** A signed-in user. */
  | 'USER';

/** Which entries to list. */
export type AuditEntryFilter = {
  /** The user or key that did them. */
  actorId?: string | null | undefined;
  /** When they happened. */
  at?: DateTimeRange | null | undefined;
  /** What they happened to. */
  subjectId?: string | null | undefined;
  /** Any of these types of subject, such as `Product`. */
  subjectType?: Array<string> | null | undefined;
  /** Any of these events. */
  type?: Array<EventType> | null | undefined;
};

/** What to sort by. */
export type AuditEntrySort =
  /** By time. */
  | 'TIME';

/** A range that includes both of its ends. */
export type DateTimeRange = {
  /** The least value. */
  from?: string | null | undefined;
  /** The greatest value. */
  through?: string | null | undefined;
};

/** Something that happened. A webhook writes `QUOTE_SENT` as `quote.sent`. */
export type EventType =
  /** An account was added. */
  | 'ACCOUNT_CREATED'
  /** An account was deleted. */
  | 'ACCOUNT_DELETED'
  /** An account was changed. */
  | 'ACCOUNT_UPDATED'
  /** A billing run had to leave an account out. */
  | 'BILLING_FAILED'
  /** Catalog items were added. */
  | 'CATALOG_CREATED'
  /** A catalog item was deleted. */
  | 'CATALOG_DELETED'
  /** Products or offerings were copied to the storefront. */
  | 'CATALOG_PUBLISHED'
  /** Products or offerings were taken off the storefront. */
  | 'CATALOG_UNPUBLISHED'
  /** Catalog items were changed. */
  | 'CATALOG_UPDATED'
  /** A contract has a new version. This is the signal to change what is provisioned. */
  | 'CONTRACT_AMENDED'
  /** A contract began. This is the signal to provision its subscriptions. */
  | 'CONTRACT_CREATED'
  /** A contract moved to another bill group. */
  | 'CONTRACT_REGROUPED'
  /** An automatic renewal is due and could not be made. The server keeps trying. */
  | 'CONTRACT_RENEWAL_FAILED'
  /** Subscriptions renewed by themselves. */
  | 'CONTRACT_RENEWED'
  /** Credit was put toward an invoice. */
  | 'CREDIT_APPLIED'
  /** What was left of a credit lapsed. */
  | 'CREDIT_EXPIRED'
  /** An account was given credit. */
  | 'CREDIT_ISSUED'
  /** An application of credit was undone. */
  | 'CREDIT_REVERSED'
  /** Prepaid credit was given a day to expire. */
  | 'CREDIT_UPDATED'
  /** An invoice was cancelled. */
  | 'INVOICE_CANCELED'
  /** An invoice was issued. */
  | 'INVOICE_CREATED'
  /** Payments or credits brought an invoice's balance to zero. */
  | 'INVOICE_PAID'
  /** An invoice was credited and replaced. */
  | 'INVOICE_REBILLED'
  /** An API key was made. */
  | 'KEY_CREATED'
  /** An API key was revoked. */
  | 'KEY_REVOKED'
  /** A message was given up on. */
  | 'MAIL_FAILED'
  /** The mail server took a message. */
  | 'MAIL_SENT'
  /** The gateway took no money. */
  | 'PAYMENT_FAILED'
  /** A payment was put toward an invoice. */
  | 'PAYMENT_RECORDED'
  /** The gateway is about to be asked for a payment. */
  | 'PAYMENT_REQUESTED'
  /** Someone must check a collection against the gateway's records. */
  | 'PAYMENT_UNRESOLVED'
  /** The buyer accepted a quote. */
  | 'QUOTE_ACCEPTED'
  /** A quote needs no more approval. */
  | 'QUOTE_APPROVED'
  /** The buyer asked for changes. */
  | 'QUOTE_CHANGES_REQUESTED'
  /** An accepted quote is still without its contract, after a second try. */
  | 'QUOTE_CONVERSION_FAILED'
  /** An accepted quote became a contract. */
  | 'QUOTE_CONVERTED'
  /** A quote was saved for the first time. */
  | 'QUOTE_CREATED'
  /** The buyer turned a quote down. */
  | 'QUOTE_DECLINED'
  /** A draft was deleted. */
  | 'QUOTE_DELETED'
  /** A quote ran out, or was withdrawn. */
  | 'QUOTE_EXPIRED'
  /** Someone took another link to a sent quote. */
  | 'QUOTE_LINK_CREATED'
  /** An owner set the remaining approval steps aside. */
  | 'QUOTE_OVERRIDDEN'
  /** An amendment or a checkout was applied without being sent to the buyer. */
  | 'QUOTE_PROCESSED'
  /** A quote was taken back from review. */
  | 'QUOTE_RECALLED'
  /** An approver turned a quote down. */
  | 'QUOTE_REJECTED'
  /** An approved or sent quote was edited, which made a new draft revision. */
  | 'QUOTE_REVISED'
  /** A quote was offered to the buyer, or offered again. */
  | 'QUOTE_SENT'
  /** One step of an approval was granted. */
  | 'QUOTE_STEP_APPROVED'
  /** A draft was submitted. */
  | 'QUOTE_SUBMITTED'
  /** A draft was edited or repriced. */
  | 'QUOTE_UPDATED'
  /** An approval rule, billing entity, bill group, plugin, template or webhook was added. */
  | 'SETTING_CREATED'
  /** An approval rule, billing entity, bill group, plugin, template or webhook was deleted. */
  | 'SETTING_DELETED'
  /** The tenant, or an approval rule, billing entity, bill group, plugin, template or webhook, was changed. */
  | 'SETTING_UPDATED'
  /** A batch of usage events was counted. */
  | 'USAGE_RECORDED'
  /** A subscription's unbilled usage took the current prices. */
  | 'USAGE_REPRICED'
  /** A user was invited, or the first owner was set up. */
  | 'USER_CREATED'
  /** A user was kept from signing in. */
  | 'USER_DISABLED'
  /** A disabled user was let in again. */
  | 'USER_ENABLED'
  /** A user was given a new link to set a password. */
  | 'USER_LINK_CREATED'
  /** A user chose a password. */
  | 'USER_PASSWORD_SET'
  /** A user was signed out everywhere. */
  | 'USER_SESSIONS_REVOKED'
  /** A user signed in. */
  | 'USER_SIGNED_IN'
  /** A user's name, email address or roles were changed. */
  | 'USER_UPDATED';

/** Which way a list runs. */
export type SortDirection =
  /** Rising. */
  | 'ASC'
  /** Falling. */
  | 'DESC';

export type SettingsAuditEntryFragment = { id: string, at: string, type: EventType, actorId: string | null, actorKind: ActorKind, actorName: string | null, subjectId: string, subjectType: string, subjectName: string, details: unknown, changes: Array<{ name: string, before: unknown, after: unknown }> };

export type SettingsAuditListQueryVariables = Exact<{
  first?: number | null | undefined;
  after?: string | null | undefined;
  search?: string | null | undefined;
  sortBy: AuditEntrySort;
  direction: SortDirection;
  filter?: AuditEntryFilter | null | undefined;
}>;


export type SettingsAuditListQuery = { auditEntries: { totalCount: number, pageInfo: { hasNextPage: boolean, endCursor: string | null }, nodes: Array<{ id: string, at: string, type: EventType, actorId: string | null, actorKind: ActorKind, actorName: string | null, subjectId: string, subjectType: string, subjectName: string, details: unknown, changes: Array<{ name: string, before: unknown, after: unknown }> }> } };

export const SettingsAuditEntryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsAuditEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEntry"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"actorKind"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}},{"kind":"Field","name":{"kind":"Name","value":"subjectId"}},{"kind":"Field","name":{"kind":"Name","value":"subjectType"}},{"kind":"Field","name":{"kind":"Name","value":"subjectName"}},{"kind":"Field","name":{"kind":"Name","value":"details"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]}}]} as unknown as DocumentNode<SettingsAuditEntryFragment, unknown>;
export const SettingsAuditListDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"SettingsAuditList"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"search"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEntrySort"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"direction"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"SortDirection"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEntryFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"auditEntries"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}},{"kind":"Argument","name":{"kind":"Name","value":"search"},"value":{"kind":"Variable","name":{"kind":"Name","value":"search"}}},{"kind":"Argument","name":{"kind":"Name","value":"sortBy"},"value":{"kind":"Variable","name":{"kind":"Name","value":"sortBy"}}},{"kind":"Argument","name":{"kind":"Name","value":"direction"},"value":{"kind":"Variable","name":{"kind":"Name","value":"direction"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Page"}}]}},{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"SettingsAuditEntry"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Page"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"PageInfo"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"SettingsAuditEntry"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"AuditEntry"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"at"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"actorId"}},{"kind":"Field","name":{"kind":"Name","value":"actorKind"}},{"kind":"Field","name":{"kind":"Name","value":"actorName"}},{"kind":"Field","name":{"kind":"Name","value":"subjectId"}},{"kind":"Field","name":{"kind":"Name","value":"subjectType"}},{"kind":"Field","name":{"kind":"Name","value":"subjectName"}},{"kind":"Field","name":{"kind":"Name","value":"details"}},{"kind":"Field","name":{"kind":"Name","value":"changes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"before"}},{"kind":"Field","name":{"kind":"Name","value":"after"}}]}}]}}]} as unknown as DocumentNode<SettingsAuditListQuery, SettingsAuditListQueryVariables>;