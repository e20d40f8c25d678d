import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';

export function rootFields(schema: GraphQLSchema) {
  return [schema.getQueryType(), schema.getMutationType()].flatMap((type) => Object.values(type?.getFields() ?? {}));
}

/** The least input that GraphQL itself lets through to a resolver. It names nothing that exists. */
export function leastInput(slots: readonly (GraphQLArgument | GraphQLInputField)[]): object {
  const entries = slots.flatMap(({ name, type, defaultValue }) => {
    if (!isNonNullType(type) || defaultValue !== undefined) return [];
    const named = getNamedType(type);
    if (isListType(type.ofType)) return [[name, []]];
    if (isInputObjectType(named)) return [[name, leastInput(Object.values(named.getFields()))]];
    if (isEnumType(named)) return [[name, named.getValues()[0].name]];
    return [[name, { Int: 0, Boolean: false }[named.name] ?? '']];
  });
  return Object.fromEntries(entries);
}
