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
  tokens: 'Send large input as variables.',
  fields: 'Select fewer fields, or share them through fragments.',
  depth: 'Split it into shallower queries.',
  aliases: 'Use a filter on one list, or send several requests.',
  cost: 'Ask for smaller pages or fewer nested lists.',
};

/**
 * Holds each operation to the limits, and then validates it. This replaces Apollo's own validation step, because validation
 * takes quadratic time on repeated fields, and Apollo offers no way to refuse an oversized document before it.
 */
export function admission(): ApolloServerPlugin {
  const valid = new WeakSet<DocumentNode>();

  function validationErrors(schema: GraphQLSchema, document: DocumentNode): GraphQLFormattedError[] {
    if (valid.has(document)) return [];
    const errors = validate(schema, document);
    if (errors.length === 0) valid.add(document);
    return errors.map((error) => ({ ...error.toJSON(), extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }));
  }

  return {
    requestDidStart: () =>
      Promise.resolve({
        responseForOperation({ schema, document, operation, request }) {
          const errors = valid.has(document) ? [] : overLimit('fields', countSelections(document));
          // Despite its type, the operation is missing when the request names none of the document's. Apollo reports that.
          if (errors.length === 0 && (operation as OperationDefinitionNode | undefined)) {
            errors.push(...operationErrors(schema, document, operation, request.variables ?? {}));
          }
          if (errors.length === 0) errors.push(...validationErrors(schema, document));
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
  const measure = measureOperation(schema, document, operation, variables);
  return (['depth', 'aliases', 'cost'] as const).flatMap((limit) => overLimit(limit, measure[limit]));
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
  return actual > REQUEST_LIMITS[limit] ? [limitError(limit, actual)] : [];
}

function limitError(limit: keyof typeof ADVICE, actual?: number): GraphQLFormattedError {
  const maximum = REQUEST_LIMITS[limit];
  const excess = actual === undefined ? `more than ${maximum}` : `${actual} against ${maximum}`;
  const message = `This operation is over the limit on ${limit}: ${excess}. ${ADVICE[limit]}`;
  return { message, extensions: { code: 'LIMIT_EXCEEDED', limit, maximum } };
}

/** Where the parser gave up on a document for its size, this names the limit instead of a fault of syntax. */
export function nameParserLimit(error: GraphQLFormattedError): GraphQLFormattedError {
  if (error.message.startsWith('Syntax Error: Document contains more')) return limitError('tokens');
  return error.message.startsWith('Maximum call stack') ? limitError('depth') : error;
}

function rejection(errors: GraphQLFormattedError[]): GraphQLResponse {
  return { http: { status: 400, headers: new HeaderMap() }, body: { kind: 'single', singleResult: { errors } } };
}
