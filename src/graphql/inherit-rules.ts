import { MapperKind, mapSchema } from '@graphql-tools/utils';
import type { GraphQLSchema } from 'graphql';
import { getMetadataStorage } from 'type-graphql';
import { fieldsOf, type InputRule } from './fields.js';

/** TypeGraphQL copies an inherited input field without its extensions, and so without its rule. This puts it back. */
export function inheritRules(schema: GraphQLSchema): GraphQLSchema {
  const classes = new Map(getMetadataStorage().inputTypes.map(({ name, target }) => [name, target]));
  return mapSchema(schema, {
    [MapperKind.INPUT_OBJECT_FIELD]: (field, name, typeName) => ({
      ...field,
      extensions: { ...field.extensions, rule: ruleOf(classes.get(typeName)?.prototype as object | undefined, name) },
    }),
  });
}

function ruleOf(prototype: object | null | undefined, name: string): InputRule | undefined {
  if (!prototype) return undefined;
  const declared = fieldsOf({ prototype }).find((field) => field.name === name);
  return declared ? declared.rule : ruleOf(Object.getPrototypeOf(prototype) as object | null, name);
}
