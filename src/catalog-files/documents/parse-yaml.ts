import { Composer, isAlias, isMap, isScalar, isSeq, Lexer, Parser, type CST, type ParsedNode } from 'yaml';
import { FileRefusal } from '../findings.js';
import { FILE_LIMITS } from '../limits.js';
import { checkDepth, type Entry, type Node, type Position } from './tree.js';

/** In an indent, or after a dash or a key, where it looks like the space that YAML needs. */
const NO_BREAK_SPACE = /\u00a0(?<=^ *(?:- )?(?:-|\w+:)?\u00a0)/m;

/** With the failsafe schema every scalar is text, so `NO`, `0123` and dates mean what their field wants. */
export function parseYaml(text: string, position: Position): Node {
  const refusal = (message: string, offset: number): FileRefusal =>
    new FileRefusal('UNREADABLE_FILE', `This is not valid YAML: ${message.replace(/\.?$/, '.')}`, position(offset));
  if (Buffer.byteLength(text) > FILE_LIMITS.yamlBytes)
    throw new FileRefusal('LIMIT_EXCEEDED', `A YAML file may have at most ${FILE_LIMITS.yamlBytes} bytes. Use JSON.`);

  // The parser knows no lone carriage return, and this keeps every offset.
  const source = text.replace(/\r(?!\n)/g, '\n');
  const documents = [...new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokensOf(source, position))];
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) {
    const unseen = source.search(NO_BREAK_SPACE);
    const isCause = unseen >= 0 && Math.abs(position(unseen).line - position(error.pos[0]).line) <= 1;
    throw isCause
      ? refusal('retype the no-break space here as a plain one', unseen)
      : refusal(error.message, error.pos[0]);
  }
  const [document, another] = documents.filter(({ contents }) => !isScalar(contents) || contents.source !== '');
  if (another) throw refusal('a second document starts here, and a file holds one', another.range[0]);

  const anchors = new Map<string, { node: Node; size: number }>();
  let count = 0;

  function convert(yaml: ParsedNode | null, around: number, depth: number): Node {
    const offset = yaml?.range[0] ?? around;
    checkDepth(depth, offset, position);
    if (isAlias(yaml)) {
      const anchor = anchors.get(yaml.source);
      if (!anchor) throw refusal(`the anchor &${yaml.source} is not set before this`, offset);
      // Aliases of aliases could make a small file stand for an endless one.
      if ((count += anchor.size) <= FILE_LIMITS.fileValues) return anchor.node;
      const message = `With its aliases, the file holds more than ${FILE_LIMITS.fileValues} values.`;
      throw new FileRefusal('LIMIT_EXCEEDED', message, position(offset));
    }
    const countBefore = count++;
    const inner = (child: ParsedNode | null): Node => convert(child, offset, depth + 1);
    let node: Node;
    if (isSeq(yaml)) node = { offset, items: yaml.items.map(inner) };
    else if (isMap(yaml))
      node = { offset, entries: merged(yaml.items.map(({ key, value }) => entryOf(inner(key), inner(value)))) };
    else node = { offset, text: yaml?.source ?? '', quoted: isQuoted(yaml) };
    if (yaml?.anchor) anchors.set(yaml.anchor, { node, size: count - countBefore });
    return node;
  }

  function entryOf(key: Node, value: Node): Entry {
    if ('text' in key) return { key: key.text, offset: key.offset, value };
    throw refusal('a key must be plain text', key.offset);
  }

  return convert(document?.contents ?? null, 0, 0);
}

/** Stops at the first value that nests too deeply, which the parser would follow to the end of the file. */
function* tokensOf(source: string, position: Position): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source)) {
    yield* parser.next(lexeme);
    // The stack also holds the document, and the value that is being read.
    checkDepth(parser.stack.length - 2, parser.stack.at(-1)?.offset ?? 0, position);
  }
  yield* parser.end();
}

function isQuoted(scalar: { type?: string; tag?: string } | null): boolean {
  return scalar !== null && (scalar.type !== 'PLAIN' || scalar.tag === 'tag:yaml.org,2002:str');
}

/** `<<: *anchor` brings in the entries that the map does not have itself. */
function merged(entries: Entry[]): Entry[] {
  const sourcesOf = ({ key, value }: Entry): Node[] => (key !== '<<' ? [] : 'items' in value ? value.items : [value]);
  const own = entries.filter((entry) => !sourcesOf(entry).some((source) => 'entries' in source));
  if (own.length === entries.length) return entries;
  const keys = new Set(own.map(({ key }) => key));
  const inherited = entries.flatMap(sourcesOf).flatMap((source) => ('entries' in source ? source.entries : []));
  return [...own, ...inherited.filter(({ key }) => !keys.has(key) && keys.add(key))];
}
