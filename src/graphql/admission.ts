import { HeaderMap, type ApolloServerPlugin, type GraphQLResponse } from '@apollo/server';
import {
  Kind,
  validate,
  visit,
  type DocumentNode,
  type GraphQLFormattedError,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { REQUEST_LIMITS } from './limits.js';
import { measureOperation } from './measure-operation.js';

const ADVICE = {
  fields: 'Select fewer fields, or share them through fragments.',
  depth: 'Split it into shallower queries.',
  aliases: 'Use a filter on one list, or send several requests.',
  cost: 'Ask for smaller pages or fewer nested lists.',
  inputDepth: 'Nest its variables less deeply.',
};

/**
 * Validates each operation and holds it to the limits. This replaces Apollo's own validation step, because validation
 * takes quadratic time on repeated fields, and Apollo offers no way to refuse an oversized document before it.
 */
export function admission(): ApolloServerPlugin {
  const valid = new WeakSet<DocumentNode>();

  function documentErrors(schema: GraphQLSchema, document: DocumentNode): GraphQLFormattedError[] {
    if (valid.has(document)) return [];
    const tooLarge = overLimit('fields', countSelections(document));
    if (tooLarge.length > 0) return tooLarge;
    const errors = validate(schema, document);
    if (errors.length === 0) valid.add(document);
    return errors.map((error) => ({ ...error.toJSON(), extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }));
  }

  return {
    requestDidStart: () =>
      Promise.resolve({
        responseForOperation({ schema, document, operation, request }) {
          const errors = documentErrors(schema, document);
          // Despite its type, the operation is missing when the request names none of the document's. Apollo reports that.
          if (errors.length === 0 && (operation as OperationDefinitionNode | undefined)) {
            errors.push(...operationErrors(schema, document, operation, request.variables ?? {}));
          }
          return Promise.resolve(errors.length > 0 ? rejection(errors) : null);
        },
      }),
  };
}

function operationErrors(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
  variables: Record<string, unknown>,
): GraphQLFormattedError[] {
  if (!schema.getRootType(operation.operation)) {
    return [
      { message: `This endpoint takes no ${operation.operation}s.`, extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } },
    ];
  }
  const measure = { ...measureOperation(schema, document, operation, variables), inputDepth: nestingOf(variables) };
  return (['depth', 'aliases', 'cost', 'inputDepth'] as const).flatMap((limit) => overLimit(limit, measure[limit]));
}

/** Goes level by level, because what nests deeply enough overflows the stack of anything that recurses. */
function nestingOf(variables: object): number {
  let depth = 0;
  for (let level: unknown[] = Object.values(variables); level.length > 0; depth++) {
    level = level.flatMap((value): unknown[] =>
      typeof value === 'object' && value !== null ? Object.values(value) : [],
    );
  }
  return depth;
}

function countSelections(document: DocumentNode): number {
  let count = 0;
  visit(document, {
    [Kind.SELECTION_SET]: ({ selections }) => void (count += selections.length),
    [Kind.ARGUMENT]: () => false,
  });
  return count;
}

function overLimit(limit: keyof typeof ADVICE, actual: number): GraphQLFormattedError[] {
  const maximum = REQUEST_LIMITS[limit];
  if (actual <= maximum) return [];
  const message = `This operation is over the limit on ${limit}: ${actual} against ${maximum}. ${ADVICE[limit]}`;
  return [{ message, extensions: { code: 'LIMIT_EXCEEDED', limit, maximum } }];
}

function rejection(errors: GraphQLFormattedError[]): GraphQLResponse {
  return { http: { status: 400, headers: new HeaderMap() }, body: { kind: 'single', singleResult: { errors } } };
}
