import { MapperKind, mapSchema } from '@graphql-tools/utils';
import {
  defaultFieldResolver,
  getNamedType,
  GraphQLError,
  GraphQLString,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLFieldConfig,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { extended } from '../db/collections.js';
import { checkInput } from '../graphql/check-input.js';
import { NOT_BLANK } from '../graphql/input-rules.js';
import { Refusal, Report } from '../graphql/report.js';
import { authorize } from './caller.js';
import type { Context, Services, Work } from './context.js';
import { once } from './idempotency.js';
import type { OperationRule } from './operations.js';
import { flowOf, readContext, transact } from './transact.js';

type Args = Record<string, unknown>;
type Field = GraphQLFieldConfig<unknown, RequestContext, Args>;

/** Resolvers are typed with `Context`, which hides the services, so they cannot go around the store. */
export interface RequestContext extends Context {
  services: Services;
}

const IDEMPOTENCY_KEY = {
  type: GraphQLString,
  description: 'Makes a retry safe: the same key and input return the first result.',
  extensions: { rule: NOT_BLANK },
};

/** Puts every root field behind its access rule and the input checks, and every mutation in a transaction. */
export function guardRootFields(schema: GraphQLSchema): GraphQLSchema {
  return mapSchema(schema, {
    [MapperKind.QUERY_ROOT_FIELD]: (field: Field, name) => guard(field, name, runQuery),
    [MapperKind.MUTATION_ROOT_FIELD]: (field: Field, name) => guard(field, name, runMutation),
  });
}

interface Call {
  name: string;
  rule: OperationRule;
  args: Args;
  report: Report;
  resolve: (work: Work) => Promise<object>;
}

function guard(field: Field, name: string, run: (context: RequestContext, call: Call) => Promise<object>): Field {
  if (!field.extensions?.access) throw new Error(`The root field ${name} has no access rule.`);
  const rule = field.extensions.access as OperationRule;
  const inner = field.resolve ?? defaultFieldResolver;
  const type = getNamedType(field.type);
  const isPayload = isObjectType(type) && 'errors' in type.getFields();

  // A refused payload still has to have its lists.
  const lists = Object.values(isPayload ? type.getFields() : {}).filter(
    (each) => isNonNullType(each.type) && isListType(each.type.ofType),
  );
  const empty = Object.fromEntries(lists.map((each) => [each.name, []]));

  async function resolve(
    root: unknown,
    args: Args,
    context: RequestContext,
    info: GraphQLResolveInfo,
  ): Promise<unknown> {
    authorize(context.caller, rule.permission, name);
    const report = new Report();
    try {
      checkInput(info.parentType.getFields()[name]?.args ?? [], args, report);
      if (!isPayload) report.throwIfRefused();
      const result = await run(context, {
        name,
        rule,
        args,
        report,
        resolve: async (work) => (await inner(root, args, work as Work & RequestContext, info)) as object,
      });
      return isPayload ? extended(result, { errors: [], warnings: report.warnings }) : result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (isPayload) return { ...empty, ...error.details, errors: error.errors, warnings: [] };
      const [{ code, field: path } = {}] = error.errors;
      throw new GraphQLError(error.message, { extensions: { code, field: path?.map(String) } });
    }
  }

  return { ...field, args: { ...field.args, ...(rule.idempotent && { idempotencyKey: IDEMPOTENCY_KEY }) }, resolve };
}

async function runQuery(context: RequestContext, { report, resolve }: Call): Promise<object> {
  const result = await resolve(extended(context, { report }));
  report.throwIfRefused();
  return result;
}

async function runMutation(context: RequestContext, { name, rule, args, report, resolve }: Call): Promise<object> {
  if (rule.stepwise) {
    report.throwIfRefused();
    const outcome = await resolve(flowOf(context.services, context, report));
    Object.assign(context, readContext(context.services, context));
    return outcome;
  }
  const { idempotencyKey: key, ...request } = args;
  const transaction = { reach: rule.reach ?? 'record', report, dryRun: args.dryRun === true };
  const { result, tenant } = await transact(context.services, context, transaction, (work) =>
    typeof key === 'string' ? once(work, key, [name, request], () => resolve(work)) : resolve(work),
  );
  // The payload's fields, and any later mutation, must see what was just written.
  Object.assign(context, readContext(context.services, { tenant, caller: context.caller }));
  return result;
}
