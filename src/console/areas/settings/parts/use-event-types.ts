import { useData } from '../../../shared/api/use-data.js';

import { gql } from 'urql';

// The code generator cannot type introspection.
const EVENT_TYPES = gql<{ __type: { enumValues: { name: string }[] } }, Record<string, never>>`
  query SettingsEventTypes {
    __type(name: "EventType") {
      enumValues {
        name
      }
    }
  }
`;

/** Every kind of event that the server has. */
export function useEventTypes(): string[] {
  const { data } = useData({ query: EVENT_TYPES, variables: {} });
  return data?.__type.enumValues.map(({ name }) => name).sort() ?? [];
}
