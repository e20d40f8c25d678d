import { createHash } from 'node:crypto';
import { ApolloClient, HttpLink, InMemoryCache, type TypePolicies } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';

/** One `id` of these types stands for different values in different places, so each is cached inside its parent. */
export const typePolicies: TypePolicies = {
  AppliedPriceTag: { keyFields: false },
  CheckoutSubscription: { keyFields: false },
  ContractSubscription: { keyFields: false },
  LineOffering: { keyFields: false },
  PriceTagRef: { keyFields: false },
  PricingRule: { keyFields: false },
  QuoteLine: { keyFields: false },
};

export function connect(origin: string, key: string): ApolloClient {
  return new ApolloClient({
    link: new HttpLink({ uri: `${origin}/graphql`, headers: { authorization: `Bearer ${key}` } }),
    cache: new InMemoryCache({ typePolicies }),
  });
}

/** Sends a query's hash by GET, so that a CDN can answer. The schemas share type names, so each has its own cache. */
export function connectStorefront(origin: string, tenant = 'default'): ApolloClient {
  const sha256 = (query: string): string => createHash('sha256').update(query).digest('hex');
  return new ApolloClient({
    link: new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(
      new HttpLink({ uri: `${origin}/storefront/${tenant}/graphql` }),
    ),
    cache: new InMemoryCache({ typePolicies }),
  });
}
