import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Semaphore } from 'async-mutex';
import type { Sandbox, Script, ScriptRun } from '../../access/sandbox.js';
import { PLUGIN_LIMITS } from '../limits.js';
import { HARNESS } from './harness.js';

const THREADS = 4;
/** Fewer than all, so that the slow plugins of one tenant do not queue up those of the others. */
const THREADS_PER_TENANT = 2;
/** The engine stops a script at its deadline, but does not look at the clock inside a built-in function. */
const GRACE_MILLISECONDS = 1000;

const SETUP = {
  limits: PLUGIN_LIMITS,
  harness: HARNESS,
  failures: {
    time: `ran for more than ${PLUGIN_LIMITS.pluginMilliseconds} ms`,
    memory: `needed more than ${PLUGIN_LIMITS.pluginMemoryBytes / 2 ** 20} MiB of memory`,
    stack: 'nested its calls or its data too deeply',
    output: `wrote more than ${PLUGIN_LIMITS.pluginOutputLength} characters of output`,
    promise: 'left work to a promise, which nothing waits for',
  },
};

export type WorkerSetup = typeof SETUP;

/** Threads that run QuickJS. Each starts when it is first needed, and an idle one keeps no process alive. */
export class WorkerPool implements Sandbox {
  private readonly threads = new Set<Worker>();
  private readonly idle = new Set<Worker>();
  private readonly turns = new Semaphore(THREADS);
  private readonly tenantTurns = new Map<string, Semaphore>();

  run(tenantId: string, script: Script): Promise<ScriptRun> {
    const own = this.tenantTurns.get(tenantId) ?? new Semaphore(THREADS_PER_TENANT);
    this.tenantTurns.set(tenantId, own);
    return own.runExclusive(() => this.turns.runExclusive(() => this.runNow(script)));
  }

  async stop(): Promise<void> {
    await Promise.all([...this.threads].map((thread) => thread.terminate()));
  }

  private async runNow(script: Script): Promise<ScriptRun> {
    const thread = [...this.idle].at(-1) ?? (await this.start());
    this.idle.delete(thread);
    const signal = AbortSignal.timeout(PLUGIN_LIMITS.pluginMilliseconds + GRACE_MILLISECONDS);
    try {
      thread.ref();
      thread.postMessage(script);
      const [run] = (await once(thread, 'message', { signal })) as [ScriptRun];
      thread.unref();
      this.idle.add(thread);
      return run;
    } catch {
      await thread.terminate();
      return { logs: [], failure: signal.aborted ? SETUP.failures.time : 'brought down its sandbox' };
    }
  }

  private async start(): Promise<Worker> {
    const thread = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: SETUP,
      env: {},
      execArgv: [],
      // The engine's frames take far more of the thread's stack than of its own, whose limit must be met first.
      resourceLimits: { stackSizeMb: 32 },
    });
    const forget = (): void => {
      this.threads.delete(thread);
      this.idle.delete(thread);
    };
    this.threads.add(thread.on('error', forget).on('exit', forget));
    await once(thread, 'message');
    return thread;
  }
}
