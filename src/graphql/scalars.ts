import { GraphQLScalarType, Kind, print, type ValueNode } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';
import { readDate, readDecimal } from '../pricing/index.js';

export { GraphQLJSON as Json } from 'graphql-scalars';

/**
 * Stands in for a value that a scalar could not read. Throwing would fail the whole request without a path; this way
 * `checkInput` reports each bad value at its field, before any resolver runs.
 */
export class Unreadable {
  constructor(readonly message: string) {}
}

function textScalar(
  name: string,
  description: string,
  expected: string,
  read: (value: unknown) => string | null,
): GraphQLScalarType<string | Unreadable> {
  const parseValue = (value: unknown): string | Unreadable => {
    const isText = typeof value === 'string' || typeof value === 'number';
    const shown = isText ? `"${String(value).slice(0, 40).toWellFormed()}"` : 'This';
    return read(value) ?? new Unreadable(`${shown} is not ${expected}.`);
  };
  // A literal's own digits are read, so that it never passes through a float.
  const parseLiteral = (node: ValueNode): string | Unreadable =>
    parseValue(node.kind === Kind.STRING ? node.value : print(node));
  return new GraphQLScalarType({ name, description, parseValue, parseLiteral });
}

function readInstant(value: unknown): string | null {
  try {
    const instant = GraphQLDateTimeISO.parseValue(value).toISOString();
    return readDate(instant.slice(0, 10)) && instant;
  } catch {
    return null;
  }
}

export const Decimal = textScalar(
  'Decimal',
  'An exact number. It goes out as a string, and comes in as a string or a number.',
  'a number with at most 14 digits before the point and 8 after, such as "19.99"',
  readDecimal,
);

export const CalendarDate = textScalar(
  'Date',
  'A calendar date, as YYYY-MM-DD.',
  'a calendar date from the year 1900 on, such as "2026-02-28"',
  readDate,
);

export const DateTime = textScalar(
  'DateTime',
  'An instant, as in RFC 3339. It goes out in UTC.',
  'a date and time with an offset, such as "2026-02-28T09:30:00Z"',
  readInstant,
);
