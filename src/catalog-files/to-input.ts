import { isDeepStrictEqual } from 'node:util';
import {
  getNamedType,
  isInputObjectType,
  isNonNullType,
  type GraphQLInputField,
  type GraphQLInputObjectType,
} from 'graphql';
import type { Fields } from './origins.js';

/** By the name of an input type, the values that its fields have when they are left out. */
export type Defaults = ReadonlyMap<string, object>;

const orders = new WeakMap<GraphQLInputObjectType, GraphQLInputField[]>();

/** Takes from a row the fields that its input type has, in a fixed order and without nulls or defaults. */
export function toInput(row: object, type: GraphQLInputObjectType, defaults: Defaults = new Map()): Fields {
  const blank = defaults.get(type.name) as Fields | undefined;
  const input: Fields = {};
  for (const field of fieldsInOrder(type)) {
    const value = (row as Fields)[field.name];
    if (value == null || (!isNonNullType(field.type) && isDeepStrictEqual(value, blank?.[field.name]))) continue;
    const inner = getNamedType(field.type);
    const convert = (item: unknown): unknown =>
      isInputObjectType(inner) ? toInput(item as object, inner, defaults) : withSortedKeys(item);
    input[field.name] = Array.isArray(value) ? value.map(convert) : convert(value);
  }
  return input;
}

/** What names an item comes first, and its lists of parts last. */
function fieldsInOrder(type: GraphQLInputObjectType): GraphQLInputField[] {
  const rank = (field: GraphQLInputField): number =>
    isInputObjectType(getNamedType(field.type)) ? 2 : isNonNullType(field.type) ? 0 : 1;
  const fields = orders.get(type) ?? Object.values(type.getFields()).sort((a, b) => rank(a) - rank(b));
  orders.set(type, fields);
  return fields;
}

function withSortedKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
