import { ApolloServer, type GraphQLRequestListener } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { FastifyBaseLogger } from 'fastify';
import { GraphQLError, type GraphQLFormattedError, type GraphQLSchema } from 'graphql';
import type { RequestContext } from '../access/guard-root-fields.js';
import { admission, nameParserLimit } from '../graphql/admission.js';
import { REQUEST_LIMITS } from '../graphql/limits.js';

export const INTERNAL_ERROR = {
  message: 'Something went wrong on the server. Its log has the cause.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
};

interface LoggingContext extends RequestContext {
  /** It adds the request's ID to each line. */
  log: FastifyBaseLogger;
}

export async function startApollo(
  schema: GraphQLSchema,
  log: FastifyBaseLogger,
): Promise<ApolloServer<LoggingContext>> {
  // Apollo formats an error without saying which request it belongs to.
  const logs = new WeakMap<object, FastifyBaseLogger>();
  const noteLogs: GraphQLRequestListener<LoggingContext> = {
    didEncounterErrors({ errors, contextValue }) {
      for (const error of errors) logs.set(error, contextValue.log);
      return Promise.resolve();
    },
  };

  function formatError(formatted: GraphQLFormattedError, error: unknown): GraphQLFormattedError {
    if (formatted.extensions?.code === 'GRAPHQL_PARSE_FAILED') return nameParserLimit(formatted);
    if (formatted.extensions?.code !== 'INTERNAL_SERVER_ERROR') return formatted;
    // Apollo takes a null variable in a non-null argument, which shows only on execution, for the server's own fault.
    if (unwrapResolverError(error) instanceof GraphQLError && formatted.message.startsWith('Argument "')) {
      return { ...formatted, extensions: { code: 'BAD_USER_INPUT' } };
    }
    // The message may hold SQL or data, so only the log gets it.
    (logs.get(error as object) ?? log).error(
      { err: unwrapResolverError(error), path: formatted.path },
      'A GraphQL operation failed',
    );
    return { ...INTERNAL_ERROR, path: formatted.path };
  }

  const apollo = new ApolloServer<LoggingContext>({
    schema,
    logger: log,
    formatError,
    parseOptions: { maxLexicalTokens: REQUEST_LIMITS.tokens },
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // A cookie counts only with its CSRF token (see `identify`), and a plain GET can read the storefront.
    csrfPrevention: false,
    // `admission` validates instead.
    dangerouslyDisableValidation: true,
    plugins: [
      admission(),
      { requestDidStart: () => Promise.resolve(noteLogs) },
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}
