import { REQUEST_LIMITS } from '../../graphql/limits.js';
import { FileRefusal } from '../findings.js';

/** A JSON or YAML value, with its offset in the text. A scalar keeps its text, so that no number passes through a float. */
export type Node = MapNode | ListNode | ScalarNode;

export interface MapNode {
  offset: number;
  entries: Entry[];
}

export interface Entry {
  key: string;
  offset: number;
  value: Node;
}

export interface ListNode {
  offset: number;
  items: Node[];
}

export interface ScalarNode {
  offset: number;
  text: string;
  /** An unquoted scalar may also be null, a boolean or a number. */
  quoted: boolean;
}

export type Position = (offset: number) => { line: number; column: number };

export function isNull(node: Node): boolean {
  return 'text' in node && !node.quoted && /^(|~|null|Null|NULL)$/.test(node.text);
}

/** Finds lines by binary search, and indexes them only as far as something needs one. */
export function positionsIn(text: string): Position {
  const starts = [0];
  const ends = text.matchAll(/\r\n?|\n/g);
  return (offset) => {
    while ((starts.at(-1) ?? 0) <= offset) {
      const end = ends.next().value;
      starts.push(end ? end.index + end[0].length : Infinity);
    }
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export function checkDepth(depth: number, offset: number, position: Position): void {
  const most = REQUEST_LIMITS.inputDepth;
  if (depth > most) throw new FileRefusal('LIMIT_EXCEEDED', `Values may nest at most ${most} deep.`, position(offset));
}
