import {
  getNullableType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql';
import type { Path } from '../../pricing/index.js';
import { FileRefusal, Misread, quoted, type Place } from '../findings.js';
import type { Fields, RawCatalog } from '../origins.js';
import type { Reading } from '../reading.js';
import { matchName } from '../values/loose-name.js';
import { plainValue, readScalar } from './read-scalar.js';
import { isNull, type MapNode, type Node, type Position } from './tree.js';

/** Reads a tree as a `CatalogInput`. What cannot be read is reported and left out, so that the rest is still checked. */
export function readDocument(root: Node, position: Position, reading: Reading): RawCatalog {
  const { catalogType, options, findings, origins } = reading;
  const placeAt = (offset: number, path: Path): Place => ({ ...position(offset), path: pathText(path) });

  function read(node: Node, type: GraphQLInputType, path: Path): unknown {
    const value = convert(node, type, path);
    if (!(value instanceof Misread)) return value;
    findings.error(value, placeAt(node.offset, path));
    return undefined;
  }

  function convert(node: Node, type: GraphQLInputType, path: Path): unknown {
    if (isNull(node)) return isNonNullType(type) ? new Misread('This needs a value.', 'MISSING_PARAMETER') : null;
    const inner = getNullableType(type);
    if (isListType(inner)) {
      const items = ('items' in node ? node.items : [node]).map((item, i) => read(item, inner.ofType, [...path, i]));
      return items.filter((item) => item !== undefined);
    }
    if (isInputObjectType(inner))
      return 'entries' in node ? readObject(node, inner, path) : new Misread('Give an object with fields here.');
    if (inner.name === 'JSON') return plainValue(node);
    if (!('text' in node)) return new Misread('Give a single value here.');
    // Currencies are a closed set too, though their type is text.
    return path.at(-1) === 'currency'
      ? node.text.normalize('NFKC').trim().toUpperCase()
      : readScalar(node.text, inner, options.dateOrder);
  }

  function readObject(node: MapNode, type: GraphQLInputObjectType, path: Path): Fields | undefined {
    const fields = type.getFields();
    const object: Fields = {};
    for (const { key, offset, value } of node.entries) {
      const field = fields[key] ?? fields[matchName(key, Object.keys(fields)) ?? ''];
      const fault = (code: 'UNKNOWN_FIELD' | 'ALREADY_EXISTS', message: string): void =>
        findings.error({ code, message }, placeAt(offset, [...path, key]));
      if (!field) fault('UNKNOWN_FIELD', `There is no field ${quoted(key)}. Use: ${Object.keys(fields).join(', ')}.`);
      else if (field.name in object) fault('ALREADY_EXISTS', `${quoted(key)} is given twice. Give it once.`);
      else object[field.name] = read(value, field.type, [...path, field.name]);
    }
    const missing = Object.values(fields).filter((field) => isNonNullType(field.type) && object[field.name] == null);
    for (const { name } of missing.filter((field) => !(field.name in object)))
      findings.error({ code: 'MISSING_PARAMETER', message: `Give a ${name}.` }, placeAt(node.offset, [...path, name]));
    if (missing.length > 0) return undefined;
    return origins.set(object, (rest) => placeAt(nodeAt(node, rest).offset, [...path, ...rest]));
  }

  if (!('entries' in root)) {
    const message = 'The top of a catalog file is an object with lists such as "products" and "units".';
    throw new FileRefusal('UNREADABLE_FILE', message, position(root.offset));
  }
  const lists = Object.entries(readObject(root, catalogType, []) ?? {}).filter(([, list]) => list);
  return Object.fromEntries(lists) as RawCatalog;
}

/** The node at a path, or the last one on the way there. */
export function nodeAt(node: Node, [step, ...rest]: Path): Node {
  let next: Node | undefined;
  if (typeof step === 'number' && 'items' in node) next = node.items[step];
  if (typeof step === 'string' && 'entries' in node)
    next = node.entries.find(({ key }) => matchName(key, [step]))?.value;
  return next ? nodeAt(next, rest) : node;
}

export function pathText(path: Path): string {
  return path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('');
}
