import type { GraphQLEnumType } from 'graphql';
import { Misread, quoted } from '../findings.js';
import { looseName, matchName } from './loose-name.js';

const TRUE = new Set(['true', 'yes', 'y', 't', '1', 'on', 'x', 'wahr', 'ja', 'vrai', 'oui', 'verdadero']);
const FALSE = new Set(['false', 'no', 'n', 'f', '0', 'off', 'falsch', 'nein', 'faux', 'non', 'falso']);

export function readChoice(text: string, type: GraphQLEnumType): string | Misread {
  if (type.getValue(text)) return text;
  const names = type.getValues().map(({ name }) => name);
  return matchName(text, names) ?? new Misread(`${quoted(text)} is not one of: ${names.join(', ')}.`);
}

/** A spreadsheet saves true and false in its own language. */
export function readBoolean(text: string): boolean | Misread {
  const word = looseName(text);
  if (TRUE.has(word) || FALSE.has(word)) return TRUE.has(word);
  return new Misread(`${quoted(text)} is neither true nor false.`);
}
