import { getNullableType, isInputObjectType, isListType, type GraphQLInputType } from 'graphql';
import type { Notice, Path } from '../pricing/index.js';
import type { InputRule } from './fields.js';
import { REQUEST_LIMITS } from './limits.js';
import type { ErrorCode } from './message-codes.js';
import { Refusal, type Report } from './report.js';
import { Unreadable } from './scalars.js';

/** An argument or an input field. */
interface Slot {
  name: string;
  type: GraphQLInputType;
  extensions: { rule?: InputRule };
}

/**
 * Holds every value to the rule of its field. A broken rule goes on the report, so that the action can add what else is
 * wrong. A value that is not safe to work with at all stops the action before it starts.
 */
export function checkInput(slots: readonly Slot[], values: Record<string, unknown>, report: Report): void {
  const unusable: Notice<ErrorCode>[] = [];
  const counts = new Map<InputRule, number>();

  function count(rule: InputRule, items: unknown[], field: Path): void {
    const total = (counts.get(rule) ?? 0) + items.length;
    counts.set(rule, total);
    if (total <= (rule.maxItemsInAll ?? Infinity)) return;
    const message = `Give at most ${rule.maxItemsInAll} ${field.at(-1)} in all.`;
    throw new Refusal([{ code: 'LIMIT_EXCEEDED', message, field }]);
  }

  function visit(type: GraphQLInputType, rule: InputRule, value: unknown, field: Path): void {
    if (value == null || (rule.readByAction && value instanceof Unreadable)) return;
    const inner = getNullableType(type);
    const fault = faultOf(value, rule, field);
    if (fault) unusable.push({ ...fault, field });
    else if (isListType(inner)) {
      if (rule.maxItemsInAll) count(rule, value as unknown[], field);
      (value as unknown[]).forEach((item, i) => visit(inner.ofType, rule, item, [...field, i]));
    } else if (isInputObjectType(inner)) {
      // Most objects give few of their type's fields.
      const known = inner.getFields();
      const given = Object.keys(value).flatMap((name) => known[name] ?? []);
      visitFields(given, value as Record<string, unknown>, field);
    } else {
      const expected = rule.check?.(value as never);
      if (expected) report.error(rule.code ?? 'INVALID_INPUT', expected, field);
    }
  }

  function visitFields(fields: readonly Slot[], object: Record<string, unknown>, path: Path): void {
    for (const { name, type, extensions } of fields) {
      if (object[name] != null) visit(type, extensions.rule ?? {}, object[name], [...path, name]);
    }
  }

  visitFields(slots, values, []);
  if (unusable.length > 0) throw new Refusal([...unusable, ...report.errors]);
}

function faultOf(value: unknown, rule: InputRule, field: Path): Omit<Notice<ErrorCode>, 'field'> | undefined {
  const { maxLength = REQUEST_LIMITS.textLength, maxItems = REQUEST_LIMITS.listItems } = rule;
  if (value instanceof Unreadable) return { code: rule.code ?? 'INVALID_INPUT', message: value.message };
  if (field.length > REQUEST_LIMITS.inputDepth) {
    return { code: 'LIMIT_EXCEEDED', message: `Input may nest at most ${REQUEST_LIMITS.inputDepth} levels deep.` };
  }
  if (Array.isArray(value) && value.length > maxItems) {
    return { code: 'LIMIT_EXCEEDED', message: `This list has ${value.length} items. Give at most ${maxItems}.` };
  }
  if (typeof value !== 'string') return undefined;
  if (value.length > maxLength) {
    return { code: 'LIMIT_EXCEEDED', message: `This text has ${value.length} characters. Give at most ${maxLength}.` };
  }
  if (!isStorableText(value))
    return { code: 'INVALID_INPUT', message: 'Remove the NUL or broken Unicode from this text.' };
  return undefined;
}

export function isStorableText(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}
