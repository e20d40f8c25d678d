/** `ONE_TIME` is `OneTime` to a plugin. */
export function wordFor(constant: string): string {
  return constant.toLowerCase().replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
}
