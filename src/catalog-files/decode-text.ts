import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { FileRefusal, quoted, type Findings } from './findings.js';

const MARKS = Object.entries({
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
});

/** What other code pages look like in Windows-1252: runs of accents, signs inside words, bytes that it lacks. */
const NOT_WESTERN = /[À-ÿ]{4}|[^\0-\x7f\xa0]{5}|\p{L}[¡-¬¯-³¶¸¹¼-¿×÷ƒ†‡ˆ‰˜]\p{L}|\uFFFD/u;

/** The text of a file. Its byte-order mark decides the encoding, then the flag, then the bytes themselves. */
export function decodeText(bytes: Buffer, named: string | undefined, findings: Findings): string {
  if (named !== undefined && !iconv.encodingExists(named))
    throw new FileRefusal('INVALID_INPUT', `--encoding: ${quoted(named)} is not an encoding, such as windows-1250.`);
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  const encoding = marked ?? named ?? unmarkedUtf16(bytes);
  const text = encoding ? decodeAs(bytes, encoding) : decodeUnmarked(bytes, findings);
  if (text.slice(0, 200).split('\0').length > 3)
    throw new FileRefusal('UNREADABLE_FILE', 'This is not a JSON, YAML, CSV or xlsx file.');
  // Joining files doubles the mark, and old tools end a file with Ctrl-Z.
  return text.replace(/^\uFEFF+/, '').slice(0, text.endsWith('\x1a') ? -1 : undefined);
}

function unmarkedUtf16(bytes: Buffer): string | undefined {
  const zeros = (side: number): number => bytes.subarray(0, 400).filter((byte, i) => i % 2 === side && !byte).length;
  const enough = Math.min(bytes.length, 400) / 4;
  if (zeros(1) > enough) return 'utf-16le';
  return zeros(0) > enough ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Buffer, encoding: string): string {
  const text = iconv.decode(bytes, encoding);
  const lost = text.indexOf('\uFFFD');
  // A text may hold the replacement character itself.
  if (lost < 0 || bytes.includes(iconv.encode(text, encoding, { addBOM: false }))) return text;
  const message = `This line is not valid ${encoding}. Save the file as UTF-8, or name its encoding with --encoding.`;
  throw new FileRefusal('UNREADABLE_FILE', message, { line: lineAt(text, lost) });
}

function decodeUnmarked(bytes: Buffer, findings: Findings): string {
  const unicode = bytes.toString('utf8');
  if (isUtf8(bytes)) return unicode;

  const text = iconv.decode(bytes, 'windows-1252');
  const odd = text.search(NOT_WESTERN);
  // In a file that is UTF-8 but for a few bytes, Windows-1252 would garble all the rest.
  const isMixed = /[ÂÃ][\xa1-\xbf]|â[€‚„]./.test(text);
  if (odd >= 0 || isMixed) {
    const likely = isMixed ? ' (partly UTF-8)' : guessAt(bytes, odd);
    const message = `The file is neither UTF-8 nor Windows-1252${likely}. Save it as UTF-8, or name its encoding with --encoding.`;
    const line = isMixed ? lineAt(unicode, unicode.indexOf('\uFFFD')) : lineAt(text, odd);
    throw new FileRefusal('AMBIGUOUS_VALUE', message, { line });
  }
  const first = text.search(/[^\0-\x7f]/);
  const sample = /^[^\r\n]*/.exec(text.slice(text.lastIndexOf('\n', first) + 1).slice(0, 1000))?.[0] ?? '';
  const word = /[\p{L}\d]*[^\0-\x7f][\p{L}\d]*/u.exec(sample)?.[0] ?? text.charAt(first);
  const message = `The file is not UTF-8, and was read as Windows-1252. If ${quoted(word)} is wrong, name the encoding with --encoding.`;
  findings.warn('ENCODING_ASSUMED', message, { line: lineAt(text, first) });
  return text;
}

/** Judges by the bytes that are not ASCII, since English headers and keys would outvote them. */
function guessAt(bytes: Buffer, offset: number): string {
  const words = bytes.toString('latin1', Math.max(0, offset - 100), offset + 65_536).match(/[\x80-\xff]+[@-~]?/g) ?? [];
  const [best] = analyse(Buffer.from(words.join(' '), 'latin1'));
  return best && best.confidence >= 50 && !/^(windows-1252|ISO-8859-1)$/.test(best.name)
    ? ` (perhaps ${best.name})`
    : '';
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
