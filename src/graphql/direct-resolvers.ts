import { MapperKind, mapSchema } from '@graphql-tools/utils';
import type { GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { Extensions } from 'type-graphql';

type ParameterList = (root: unknown, args: Record<string, unknown>, context: unknown) => unknown[];

/**
 * Calls a field's method with these parameters, and without TypeGraphQL. That makes a promise of every argument and
 * looks up the type of every input field anew, which counts on each item of a page and each line of a quote.
 */
export function Direct(parametersOf: ParameterList): MethodDecorator {
  return (target, key, descriptor) => {
    const method = descriptor.value as (...parameters: unknown[]) => unknown;
    const resolve: GraphQLFieldResolver<unknown, unknown, Record<string, unknown>> = (root, args, context) =>
      method.apply(target, parametersOf(root, args, context));
    Extensions({ resolve })(target, key, descriptor);
  };
}

export function withDirectResolvers(schema: GraphQLSchema): GraphQLSchema {
  return mapSchema(schema, {
    [MapperKind.OBJECT_FIELD]: (field) => ({
      ...field,
      resolve: (field.extensions?.resolve as typeof field.resolve) ?? field.resolve,
    }),
  });
}
