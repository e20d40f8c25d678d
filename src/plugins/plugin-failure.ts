import type { Runnable } from './plugin.js';

/** Ends the pricing that a plugin is part of. Its message may hold what the plugin read. */
export class PluginFailure extends Error {
  constructor(
    readonly plugin: Pick<Runnable, 'name'>,
    did: string,
    reason?: string,
  ) {
    super([`The plugin "${plugin.name}" ${did.replace(/\.$/, '')}.`, reason].filter(Boolean).join(' '));
  }
}
