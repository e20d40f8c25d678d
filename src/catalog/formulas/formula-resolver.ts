import { Ctx, InputType, Int, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { HEAVY, Read } from '../../access/operations.js';
import { Optional, Required, RequiredArg } from '../../graphql/fields.js';
import { Payload } from '../../graphql/payload.js';
import { Refusal } from '../../graphql/report.js';
import { Decimal, Json } from '../../graphql/scalars.js';
import { tryExpression, type FieldValues } from '../../pricing/index.js';
import { MAX_LIST_LENGTH, MAX_TEXT_LENGTH } from '../custom-fields/custom-values.js';
import { EXPRESSION } from './parameter.js';

@InputType({ description: 'An expression, and values to try it on.' })
class FormulaTrialInput {
  @Required(() => String, 'A formula or a condition.', EXPRESSION) formula!: string;
  @Optional(() => Decimal, 'The value of `quantity`. 1 unless given.') quantity?: string | null;
  @Optional(() => Decimal, 'The value of `base_price`.') basePrice?: string | null;
  @Optional(() => Json, 'Parameters by name.') parameters?: FieldValues | null;
  @Optional(() => Json, 'The fields of `product`, built-in and custom alike.') product?: FieldValues | null;
  @Optional(() => Json, 'The fields of `customer`, built-in and custom alike.') customer?: FieldValues | null;
  @Optional(() => Json, 'The fields of `quote`, built-in and custom alike.') quote?: FieldValues | null;
}

@ObjectType({ description: 'What an expression gave.' })
class FormulaTrialPayload extends Payload {
  @Optional(() => Json, 'The result, with numbers as decimal strings; null after an error.') value?: unknown;
  @Optional(() => Int, 'After an error in the expression, the character at fault, counted from 1.') position?: number;
}

@Resolver()
export class FormulaResolver {
  @Read(
    () => FormulaTrialPayload,
    { permission: 'catalog:read', cost: HEAVY / 5 },
    'Tries an expression on sample values.',
  )
  formulaTry(
    @Ctx() { report }: Work,
    @RequiredArg('input', () => FormulaTrialInput, 'What to try.') input: FormulaTrialInput,
  ): { value: unknown } {
    for (const name of ['parameters', 'product', 'customer', 'quote'] as const) {
      const values: unknown = input[name] ?? {};
      if (typeof values !== 'object' || Array.isArray(values)) {
        report.error('INVALID_INPUT', 'Give an object here.', ['input', name]);
        continue;
      }
      for (const [key] of Object.entries(input[name] ?? {}).filter(([, value]) => isOversized(value))) {
        const message = `Give at most ${MAX_TEXT_LENGTH} characters in a text, and ${MAX_LIST_LENGTH} items in a list.`;
        report.error('LIMIT_EXCEEDED', message, ['input', name, key]);
      }
    }
    report.throwIfRefused();
    const trial = tryExpression(input.formula, input);
    if ('value' in trial) return trial;
    throw new Refusal([{ code: trial.code, message: trial.message, field: ['input', 'formula'] }], {
      position: trial.position,
    });
  }
}

/** A sample may be no larger than a custom value, since `like` and `in` take time by the size of what they read. */
function isOversized(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > MAX_LIST_LENGTH || value.some(isOversized);
  return typeof value === 'string' && value.length > MAX_TEXT_LENGTH;
}
