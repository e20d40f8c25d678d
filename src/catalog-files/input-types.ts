import { assertInputObjectType, getNamedType, type GraphQLInputObjectType } from 'graphql';

/** The type of the objects in a field, whether it holds one or a list. */
export function typeInside(type: GraphQLInputObjectType, field: string): GraphQLInputObjectType {
  return assertInputObjectType(getNamedType(type.getFields()[field]?.type));
}
