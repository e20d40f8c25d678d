/** Whatever follows /quote/, since a mangled link still holds its token, and a token or most of one anywhere else. */
const TOKENS = /(?<=\/quote\/)[^\s"\\]+|[\da-f]{48,}/gi;

/** For text that is kept where others can read it, such as a log. It leaves JSON valid. */
export function withoutTokens(text: string): string {
  return text.replace(TOKENS, '[hidden]');
}
