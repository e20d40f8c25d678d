export interface JsonLimits {
  depth: number;
  values: number;
  objects: number;
}

const [QUOTE, BACKSLASH, SLASH, STAR, COMMA, SPACE] = [0x22, 0x5c, 0x2f, 0x2a, 0x2c, 0x20];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];
const LINE_END = /[\r\n]|$/g;

/**
 * The first limit that a JSON text goes over, and where. Parsing megabytes of small values takes seconds, and this takes
 * milliseconds, because it builds nothing. It passes over comments, and leaves faults of syntax to the parser.
 */
export function firstExcess(text: string, most: JsonLimits): { limit: keyof JsonLimits; offset: number } | undefined {
  let [depth, values, objects, startsValue] = [0, 0, 0, true];
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code <= SPACE) continue;
    if (code === SLASH) offset = endOfComment(text, offset);
    else if (code === COMMA) startsValue = true;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else {
      if (startsValue && ++values > most.values) return { limit: 'values', offset };
      if (code === OPEN_OBJECT && ++objects > most.objects) return { limit: 'objects', offset };
      startsValue = code === OPEN_LIST || code === OPEN_OBJECT;
      if (startsValue && ++depth > most.depth) return { limit: 'depth', offset };
      if (code === QUOTE) offset = endOfString(text, offset);
    }
  }
  return undefined;
}

function endOfString(text: string, start: number): number {
  for (let offset = start + 1; offset < text.length; offset++) {
    const code = text.charCodeAt(offset);
    if (code === QUOTE) return offset;
    if (code === BACKSLASH) offset++;
  }
  return text.length;
}

function endOfComment(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === STAR) {
    const end = text.indexOf('*/', start + 2);
    return end < 0 ? text.length : end + 1;
  }
  LINE_END.lastIndex = start;
  return LINE_END.exec(text)?.index ?? text.length;
}
