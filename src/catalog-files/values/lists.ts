import type { Attribute } from '../../pricing/index.js';
import { Misread, quoted } from '../findings.js';

// A cell holds a list as `a; b`, and attributes as `channel=Partner; region=EU`. Where a value has one of those marks
// in it, the cell is JSON.

const isPlain = (text: string): boolean => text !== '' && text === text.trim() && !/^[[{]|[;,|=\r\n]/.test(text);
const isText = (value: unknown): value is string => typeof value === 'string';

export function writeList(items: readonly string[]): string {
  return items.every(isPlain) ? items.join('; ') : JSON.stringify(items);
}

export function readList(text: string): string[] | Misread {
  if (!text.startsWith('[')) return split(text, /[;,|\n]/);
  const items = parsed(text);
  return Array.isArray(items) && items.every(isText) ? items : new Misread(`${quoted(text)} is not a list like a; b.`);
}

export function writeAttributes(attributes: readonly Attribute[]): string {
  const pairs = attributes.map(({ name, value }) => [name, value]);
  return pairs.flat().every(isPlain) ? pairs.map((pair) => pair.join('=')).join('; ') : JSON.stringify(pairs);
}

export function readAttributes(text: string): Attribute[] | Misread {
  const pairs = text.startsWith('[') ? parsed(text) : split(text, /[;|\n]/).map((pair) => split(pair, /=/));
  const isPair = (pair: unknown): pair is [string, string] =>
    Array.isArray(pair) && pair.length === 2 && pair.every(isText);
  if (Array.isArray(pairs) && pairs.every(isPair)) return pairs.map(([name, value]) => ({ name, value }));
  return new Misread(`${quoted(text)} is not a list of attributes like channel=Partner; region=EU.`);
}

function split(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
