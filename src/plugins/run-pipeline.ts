import type { ScriptRun } from '../access/sandbox.js';
import { groupBy } from '../db/collections.js';
import { overrideInputs, overrideResults, type Amended, type ResultOverride } from '../pricing/index.js';
import { changeRequestsOf } from './change-requests.js';
import { showHeader, type Shown, type Subject } from './header-object.js';
import { PluginFailure } from './plugin-failure.js';
import type { Runnable } from './plugin.js';
import { readInputs, readResults, type Reading } from './read-output.js';

export type Runner = (script: { code: string; input: string }) => Promise<ScriptRun>;

/** One plugin's turn: what it read, wrote and logged, and what of that had no effect. */
export interface Turn {
  plugin: Runnable;
  input: string;
  run: ScriptRun;
  mistakes: Set<string>;
}

export interface PipelineResult {
  outcome: Amended | PluginFailure;
  turns: Turn[];
}

const MISTAKES_PER_TURN = 20;

/** Plugins before the calculation each see what the last left. Those after it all see the same result. */
export async function runPipeline(
  plugins: readonly Runnable[],
  subject: Subject,
  runner: Runner,
): Promise<PipelineResult> {
  const requests = changeRequestsOf(subject.amended);
  const turns: Turn[] = [];
  let { amended } = subject;

  async function turnOf(plugin: Runnable, shown: Shown): Promise<Reading> {
    const run = await runner({ code: plugin.code, input: shown.json });
    const mistakes = new Set<string>();
    turns.push({ plugin, input: shown.json, run, mistakes });
    if ('failure' in run) throw new PluginFailure(plugin, run.failure);
    const warn = (did: string): void => {
      if (mistakes.size < MISTAKES_PER_TURN) mistakes.add(`The plugin "${plugin.name}" ${did}`);
    };
    return { plugin, shown, output: run.output, effectiveDate: amended.effectiveDate, warn };
  }

  function take(plugin: Runnable, result: Amended | string): void {
    if (typeof result === 'string') throw new PluginFailure(plugin, 'set a price that cannot be worked out', result);
    amended = result;
  }

  try {
    for (const plugin of plugins.filter(({ trigger }) => trigger === 'BEFORE_CALCULATION')) {
      const reading = await turnOf(plugin, showHeader({ ...subject, amended }, requests, plugin.trigger));
      take(plugin, overrideInputs(amended, readInputs(reading)));
    }

    const winners = new Map<string, { plugin: Runnable; override: ResultOverride }>();
    let calculated: Shown | undefined;
    for (const plugin of plugins.filter(({ trigger }) => trigger === 'AFTER_CALCULATION')) {
      calculated ??= showHeader({ ...subject, amended }, requests, plugin.trigger);
      const reading = await turnOf(plugin, calculated);
      for (const override of readResults(reading)) {
        const key = `${override.subscriptionId} ${override.index}`;
        const loser = winners.get(key)?.plugin ?? plugin;
        if (loser !== plugin)
          reading.warn(`replaced an override of "${loser.name}". After the calculation, plugins do not chain.`);
        winners.set(key, { plugin, override });
      }
    }
    for (const [plugin, won] of groupBy([...winners.values()], (winner) => winner.plugin)) {
      const overrides = won.map(({ override }) => override);
      take(plugin, overrideResults(amended, overrides));
    }
    return { outcome: amended, turns };
  } catch (error) {
    if (error instanceof PluginFailure) return { outcome: error, turns };
    throw error;
  }
}
