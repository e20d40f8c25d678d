import { isEnumType, type GraphQLEnumType, type GraphQLScalarType } from 'graphql';
import { readDecimal } from '../../pricing/index.js';
import { Misread, quoted } from '../findings.js';
import { readBoolean, readChoice } from '../values/read-choice.js';
import { readDay, type DateOrder } from '../values/read-day.js';
import { isNull, type Node } from './tree.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** Reads a scalar's text as its field's type wants it, whether or not it was quoted. */
export function readScalar(text: string, type: GraphQLScalarType | GraphQLEnumType, dateOrder?: DateOrder): unknown {
  if (isEnumType(type)) return readChoice(text, type);
  switch (type.name) {
    case 'Boolean':
      return readBoolean(text);
    case 'Date':
      return readDay(text, { stated: dateOrder });
    case 'Decimal':
      return (
        readDecimal(text.trim()) ??
        new Misread(`${quoted(text)} is not a number like 19.99, with at most 14 digits before the point and 8 after.`)
      );
    case 'Int':
      return toInteger(readDecimal(text.trim()) ?? text);
    default:
      return text;
  }
}

export function toInteger(decimal: string): number | Misread {
  if (/^-?\d{1,9}$/.test(decimal)) return Number(decimal);
  return new Misread(`${quoted(decimal)} is not a whole number of at most 9 digits.`);
}

/** A value of no fixed type, as the API reads one: a number that a float cannot hold stays text. */
export function plainValue(node: Node): unknown {
  if ('items' in node) return node.items.map(plainValue);
  if ('entries' in node) return Object.fromEntries(node.entries.map(({ key, value }) => [key, plainValue(value)]));
  const { text } = node;
  if (node.quoted) return text;
  if (isNull(node)) return null;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  const decimal = JSON_NUMBER.test(text) ? readDecimal(text) : null;
  return decimal !== null && readDecimal(Number(text)) === decimal ? Number(text) : text;
}
