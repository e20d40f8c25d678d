import { quoted } from '../catalog-files/findings.js';
import { flagName, type Flag, type OptionsOf } from '../catalog-files/flags.js';
import { matchName } from '../catalog-files/values/loose-name.js';
import { HttpError } from './http-errors.js';

/** Reads query parameters as the command's flags. An unknown one is refused: it may be a mistyped `dry-run`. */
export function readFlags<Flags extends Record<string, Flag>>(query: unknown, flags: Flags): OptionsOf<Flags> {
  const names = Object.keys(flags);
  const options: Record<string, unknown> = {};
  for (const [given, values] of Object.entries(query as Record<string, string | string[]>)) {
    const name = matchName(given, names) ?? '';
    const flag = flags[name];
    if (!flag) throw refusal(`There is no parameter ${quoted(given)}. Use: ${names.map(flagName).join(', ')}.`);
    if (name in options || (Array.isArray(values) && !flag.repeats)) throw refusal(`Give ${flagName(name)} once.`);
    options[name] = flag.repeats ? [values].flat() : readValue(String(values), flagName(name), flag);
  }
  return options as OptionsOf<Flags>;
}

function readValue(text: string, name: string, { value, choices }: Flag): string | boolean {
  if (value) return text;
  const allowed = choices ?? ['true', 'false'];
  const choice = text === '' && !choices ? 'true' : matchName(text, allowed);
  if (choice === undefined) throw refusal(`${name} must be one of: ${allowed.join(', ')}.`);
  return choices ? choice : choice === 'true';
}

function refusal(message: string): HttpError {
  return new HttpError(400, 'BAD_REQUEST', message);
}
