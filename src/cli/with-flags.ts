import { Option, type Command } from 'commander';
import { flagName, type Flag } from '../catalog-files/flags.js';

/** Gives a catalog command its flags, and the choice of tenant that a key makes over HTTP. */
export function withFlags(command: Command, flags: Record<string, Flag>): Command {
  for (const [name, { description, value, choices, repeats }] of Object.entries(flags)) {
    const argument = choices ? ' <choice>' : value ? ` <${value}>` : '';
    const option = new Option(`--${flagName(name)}${argument}`, description);
    if (choices) option.choices(choices);
    if (repeats) option.argParser((next, earlier: string[] | undefined) => [...(earlier ?? []), next]);
    command.addOption(option);
  }
  return command.option('--tenant <slug>', 'the tenant, where it is not the default one');
}
