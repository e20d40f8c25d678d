import { printParseErrorCode, visit } from 'jsonc-parser';
import { firstExcess } from '../../graphql/json-size.js';
import { REQUEST_LIMITS } from '../../graphql/limits.js';
import { FileRefusal } from '../findings.js';
import { FILE_LIMITS } from '../limits.js';
import { checkDepth, type ListNode, type MapNode, type Node, type Position } from './tree.js';

/** Comments and trailing commas are let through, since people edit these files. */
export function parseJson(text: string, position: Position): Node {
  const { fileValues } = FILE_LIMITS;
  const excess = firstExcess(text, { depth: REQUEST_LIMITS.inputDepth, values: fileValues, objects: Infinity });
  if (excess?.limit === 'depth') checkDepth(Infinity, excess.offset, position);
  if (excess) throw new FileRefusal('LIMIT_EXCEEDED', `A file may hold at most ${fileValues} values.`);

  const top: ListNode = { offset: 0, items: [] };
  const open: (MapNode | ListNode)[] = [];
  let property = { key: '', offset: 0 };

  function add(value: Node): void {
    const parent = open.at(-1) ?? top;
    if ('items' in parent) parent.items.push(value);
    else parent.entries.push({ key: property.key, offset: property.offset, value });
  }

  function begin(node: MapNode | ListNode): void {
    add(node);
    open.push(node);
  }

  visit(
    text,
    {
      onObjectBegin: (offset) => begin({ offset, entries: [] }),
      onArrayBegin: (offset) => begin({ offset, items: [] }),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty: (key, offset) => void (property = { key, offset }),
      onLiteralValue(value: unknown, offset, length) {
        const quoted = typeof value === 'string';
        add({ offset, quoted, text: quoted ? value : text.slice(offset, offset + length) });
      },
      onError(code, offset) {
        const fault = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        throw new FileRefusal('UNREADABLE_FILE', `This is not valid JSON: ${fault.toLowerCase()}.`, position(offset));
      },
    },
    { allowTrailingComma: true },
  );
  return top.items[0] ?? top;
}
