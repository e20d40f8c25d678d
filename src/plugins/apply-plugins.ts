import { createHash } from 'node:crypto';
import type { Work } from '../access/context.js';
import type { Amended, Path } from '../pricing/index.js';
import { changeRequestsOf } from './change-requests.js';
import { showHeader, type Subject } from './header-object.js';
import { PluginFailure } from './plugin-failure.js';
import { Plugin, type PluginType, type Runnable } from './plugin.js';
import { runPipeline, type PipelineResult, type Runner, type Turn } from './run-pipeline.js';

/** Pricing in which one unsaved plugin stands in for the tenant's, and which keeps its turn. */
export interface TrialWork extends Work {
  trial: { plugin: Runnable; turn?: Turn };
}

const trialOf = (work: Work): TrialWork['trial'] | undefined => (work as Partial<TrialWork>).trial;

/** The active ones, in their order. They are cached with the catalog, so that asking takes no statement. */
export async function pluginsOf(work: Work, type: PluginType): Promise<Runnable[]> {
  const trial = trialOf(work);
  if (trial) return [trial.plugin];
  return (await work.catalog.all(Plugin, 'type', type))
    .filter(({ active }) => active)
    .sort((a, b) => a.sequence - b.sequence || (a.id < b.id ? -1 : 1));
}

/** The amendment as the plugins leave it. It throws if one fails. `field` is where their messages point. */
export async function applyPlugins(
  work: Work,
  plugins: readonly Runnable[],
  subject: Subject,
  field: Path,
): Promise<Amended> {
  if (plugins.length === 0 || subject.amended.causes.size === 0) return subject.amended;
  const { report, caller } = work;
  const { outcome, turns } = await runUnlocked(work, plugins, subject);
  const trial = trialOf(work);
  if (trial) trial.turn = turns[0];

  // A plugin reads private tags and fields, and may repeat them in anything that it says.
  const seesCatalog = caller.permissions.has('catalog:read');
  if (outcome instanceof PluginFailure) {
    const message = seesCatalog ? outcome.message : `The plugin "${outcome.plugin.name}" failed. Ask the seller.`;
    throw report.refusal('PLUGIN_FAILED', message, field);
  }
  for (const { plugin, run, mistakes } of seesCatalog ? turns : []) {
    for (const line of trial ? [] : run.logs) report.warn('PLUGIN_LOG', `${plugin.name}: ${line}`, field);
    for (const mistake of mistakes) report.warn('PLUGIN_MISTAKE', mistake, field);
  }
  return outcome;
}

/** All the plugins run in one trip outside the transaction, which then goes through their answers again. */
async function runUnlocked(work: Work, plugins: readonly Runnable[], subject: Subject): Promise<PipelineResult> {
  const run: Runner = (script) => work.sandbox.run(work.tenant.id, script);
  const { json } = showHeader(subject, changeRequestsOf(subject.amended), 'AFTER_CALCULATION');
  const first = await work.outside(keyOf(json, ...plugins.flatMap(({ id, code }) => [id, code])), async () => ({
    subject,
    ...(await runPipeline(plugins, subject, run)),
  }));
  if (first.subject === subject) return first;

  // This attempt has made new IDs for what it adds, so only the answers carry over, and each only for the same question.
  const turns = [...first.turns];
  return runPipeline(plugins, subject, (script) => {
    const turn = turns.shift();
    return turn?.input === script.input && turn.plugin.code === script.code
      ? Promise.resolve(turn.run)
      : work.outside(keyOf(script.code, script.input), () => run(script));
  });
}

function keyOf(...parts: string[]): string {
  return parts.reduce((hash, part) => hash.update(`${part.length} ${part}`), createHash('sha256')).digest('hex');
}
