import { Client, fetchExchange, type CombinedError } from 'urql';
import { sessionFetch, UNREACHABLE } from './http.js';

/** There is no cache: other people change the same records, so a screen asks when it opens. */
export const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  fetch: sessionFetch,
  preferGetMethod: false,
});

export function describeFailure({ graphQLErrors }: CombinedError): string {
  return graphQLErrors.map(({ message }) => message).join(' ') || UNREACHABLE;
}
