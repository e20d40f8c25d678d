import { Extensions, Mutation, Query } from 'type-graphql';
import type { TypeThunk } from '../graphql/fields.js';
import type { Permission } from './roles.js';
import type { Reach } from './transact.js';

/** How a root field is guarded and run. `guardRootFields` refuses a schema with a root field that lacks one. */
export interface OperationRule {
  permission: Permission;
  /** The field's name, where it is not the method's. */
  name?: string;
  /** For mutations: `record` unless given. */
  reach?: Reach;
  /** For mutations that must commit one step before the next. The resolver gets a `Flow`, and starts each itself. */
  stepwise?: boolean;
  /** For mutations: adds the `idempotencyKey` argument. */
  idempotent?: boolean;
  /** What the field counts toward the cost limit, where that is more than 1. */
  cost?: number;
}

/** Pricing and writing cost far more than their responses suggest. */
export const HEAVY = 25_000;

function operation(declare: typeof Query, nullable: boolean, defaults: Partial<OperationRule> = {}) {
  return (type: TypeThunk, rule: Permission | OperationRule, description: string): MethodDecorator =>
    (target, key, descriptor) => {
      const { cost, name, ...access } = { ...defaults, ...(typeof rule === 'string' ? { permission: rule } : rule) };
      declare(type, { name, description, nullable })(target, key, descriptor);
      Extensions({ access, cost })(target, key, descriptor);
    };
}

/** A query that always has a result. */
export const Read = operation(Query, false);

/** A query for one thing, which is null when there is none that the caller may see. */
export const Lookup = operation(Query, true);

/** A mutation. It runs in one transaction, and returns a payload. */
export const Action = operation(Mutation, false, { cost: HEAVY / 5 });
