import { z } from 'zod';
import { isStorableText } from '../../graphql/check-input.js';
import type { InputRule } from '../../graphql/fields.js';
import { CURRENCY, KEY, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { REQUEST_LIMITS } from '../../graphql/limits.js';
import type { Report } from '../../graphql/report.js';
import { compareDecimals, readDecimal, type Path } from '../../pricing/index.js';

/** JSON gets none of the checks that typed input does, so a text is held to its field's rule here. */
function text({ maxLength = REQUEST_LIMITS.textLength, check }: InputRule = {}): z.ZodString {
  return z
    .string('Give text.')
    .max(maxLength, `Give at most ${maxLength} characters.`)
    .refine(isStorableText, 'Remove the NUL or broken Unicode from this text.')
    .superRefine((value, context) => {
      const message = check?.(value as never);
      if (message) context.addIssue({ code: 'custom', message });
    });
}

function decimal(message: string, holds: (sign: number) => boolean): z.ZodType<string> {
  return z.union([z.string(), z.number()], message).transform((value, context) => {
    const digits = readDecimal(value);
    if (digits !== null && holds(compareDecimals(digits, '0'))) return digits;
    context.addIssue({ code: 'custom', message, input: value });
    return z.NEVER;
  });
}

function choice<const Name extends string>(...names: Name[]): z.ZodType<Name> {
  const message = `Give one of ${names.join(', ')}.`;
  return z.string(message).toUpperCase().pipe(z.enum(names, message));
}

const AN_OBJECT = 'Give an object.';
const scalar = z.union([text(), z.number(), z.boolean()], 'Give text, a number, true or false.');
const flag = z.boolean('Give true or false.').nullish();
const list = <Item extends z.ZodType>(item: Item, most = 200): z.ZodArray<Item> =>
  z.array(item, 'Give a list.').max(most, `Give at most ${most} items.`);

export type Scalar = z.infer<typeof scalar>;
export type Comparison<Value> = [parameter: string, value: Value, unit?: string];

export interface Condition extends Partial<Record<'gt' | 'ge' | 'lt' | 'le' | 'eq', Comparison<Scalar>>> {
  members?: Comparison<Scalar[]>;
  all?: Condition[];
  any?: Condition[];
}

function comparison<Value>(value: z.ZodType<Value>, form: string): z.ZodType<Comparison<Value> | undefined> {
  const message = `Write this as ["parameter", ${form}], with an optional unit at the end.`;
  return z.tuple([text(), value, text(NOT_BLANK).optional()], message).optional();
}

const single = comparison(scalar, 'value');
const ONE_OPERATOR = 'A condition is an object with one of all, any, gt, ge, lt, le, eq and members.';
const group = z.lazy(() => list(condition).min(1, 'Give at least one condition.')).optional();
const condition: z.ZodType<Condition> = z
  .strictObject(
    {
      ...{ all: group, any: group, gt: single, ge: single, lt: single, le: single, eq: single },
      members: comparison(list(scalar).min(1, 'Give at least one value.'), '[values]'),
    },
    ONE_OPERATOR,
  )
  .refine((fields) => Object.keys(fields).length === 1, { error: ONE_OPERATOR, when: ({ issues }) => !issues.length });

const INCREMENT = 'Write this as ["incr", size], with an optional unit at the end.';
const increment = z.tuple(
  [z.literal('incr', INCREMENT), decimal('Give a size above zero.', (sign) => sign > 0), text(NOT_BLANK).optional()],
  INCREMENT,
);

// A misspelt key in a price would change what it charges, so unknown ones are refused there, and ignored elsewhere.
const price = z.strictObject(
  {
    amount: z
      .object({ value: decimal('Give an amount of 0 or more.', (sign) => sign >= 0) }, AN_OBJECT)
      .catchall(increment)
      .transform(({ value, ...increments }) => ({ value, increments: Object.entries(increments) })),
    condition: condition.nullish(),
    paymentStrategy: choice('HOURLY', 'WEEKLY', 'MONTHLY', 'YEARLY', 'ONCE').nullish(),
    pricingStrategy: choice('FIXED', 'RECURRING', 'USAGE').nullish(),
  },
  'A price is an object with amount, condition, paymentStrategy and pricingStrategy.',
);

const prices = z.strictObject(
  { base: price, additional: list(price).nullish() },
  'Give an object with base and, if there are any, additional.',
);

const parameter = z.object(
  {
    name: text(),
    type: text().nullish(),
    label: text().nullish(),
    description: text(PROSE).nullish(),
    unit: text(NOT_BLANK).nullish(),
    default: z.unknown().optional(),
    secured: flag,
  },
  AN_OBJECT,
);

const plan = z.object(
  {
    name: text(NOT_BLANK),
    sku: text(KEY).nullish(),
    description: text(PROSE).nullish(),
    free: flag,
    plan_parameters: list(parameter).nullish(),
    metadata: z
      .object(
        {
          currency: text(CURRENCY).nullish(),
          prices: prices.nullish(),
          bullets: list(text(), 50).nullish(),
          free: flag,
        },
        AN_OBJECT,
      )
      .nullish(),
  },
  AN_OBJECT,
);

export type Plan = z.infer<typeof plan>;
export type PlanParameter = z.infer<typeof parameter>;
export type PlanPrices = z.infer<typeof prices>;
export type PlanPrice = z.infer<typeof price>;

/** Null if the JSON does not have the shape of a plan, which is then reported. */
export function readPlan(json: unknown, path: Path, report: Report): Plan | null {
  const result = plan.safeParse(json, { reportInput: true });
  for (const issue of result.error?.issues ?? []) {
    const field = [...path, ...(issue.path as Path)];
    if (issue.code === 'unrecognized_keys') {
      for (const key of issue.keys) report.error('INVALID_INPUT', issue.message, [...field, key]);
    } else {
      const isMissing = issue.code !== 'custom' && issue.input === undefined;
      report.error(isMissing ? 'MISSING_PARAMETER' : 'INVALID_INPUT', issue.message, field);
    }
  }
  return result.data ?? null;
}
