import 'reflect-metadata';
import { Arg, Extensions, Field, FieldResolver, registerEnumType } from 'type-graphql';
import type { ErrorCode } from './message-codes.js';

export type TypeThunk = NonNullable<Parameters<typeof Arg>[1]> & (() => unknown);

/** What an input field accepts beyond its GraphQL type. Lists apply it to each item. */
export interface InputRule {
  /** Says what the value must be, when it is not. */
  check?: (value: never) => string | undefined;
  /** `INVALID_INPUT` unless given. */
  code?: ErrorCode;
  /** The action reports an unreadable value itself, together with whatever else is wrong. */
  readByAction?: boolean;
  maxLength?: number;
  maxItems?: number;
  /** For a list that nests in itself: its items at all levels together. */
  maxItemsInAll?: number;
}

export interface FieldDeclaration {
  name: string;
  nullable: boolean;
  type: TypeThunk;
  description: string;
  rule?: InputRule;
}

const declarations = new WeakMap<object, FieldDeclaration[]>();

/** The fields that a class declares itself, leaving out those it inherits. */
export function fieldsOf(source: { prototype: object }): readonly FieldDeclaration[] {
  return declarations.get(source.prototype) ?? [];
}

export function declareField(prototype: object, declaration: FieldDeclaration): void {
  const { name, nullable, type, description, rule } = declaration;
  Field(type, { description, nullable, simple: true })(prototype, name);
  if (rule) Extensions({ rule })(prototype, name);
  declarations.set(prototype, [...(declarations.get(prototype) ?? []), declaration]);
}

function field(nullable: boolean) {
  return (type: TypeThunk, description: string, rule?: InputRule): PropertyDecorator =>
    (prototype, name) =>
      declareField(prototype, { name: String(name), nullable, type, description, rule });
}

export const Required = field(false);
export const Optional = field(true);

/** A field that a resolver class works out. */
export function Resolved(type: TypeThunk, description: string): MethodDecorator {
  return FieldResolver(type, { description });
}

export function ResolvedOrNull(type: TypeThunk, description: string): MethodDecorator {
  return FieldResolver(type, { description, nullable: true });
}

export function RequiredArg(name: string, type: TypeThunk, description: string): ParameterDecorator {
  return Arg(name, type, { description }) as ParameterDecorator;
}

export function OptionalArg(
  name: string,
  type: TypeThunk,
  description: string,
  defaultValue?: unknown,
): ParameterDecorator {
  return Arg(name, type, { description, nullable: true, defaultValue }) as ParameterDecorator;
}

/** Makes a GraphQL enum of a union of strings. The compiler checks that each member is described. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  descriptions: Record<Value, string>,
): Record<Value, Value> {
  const entries = Object.entries<string>(descriptions);
  const values = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(entries.map(([value, text]) => [value, { description: text }]));
  registerEnumType(values, { name, description, valuesConfig });
  return values as Record<Value, Value>;
}
