// This is JavaScript so that a thread can load it from the source as well as from the build.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import release from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant, newVariant } from 'quickjs-emscripten-core';

/** @import { QuickJSContext, QuickJSHandle, QuickJSSyncVariant } from 'quickjs-emscripten-core' */
/** @import { Script, ScriptRun } from '../../access/sandbox.js' */
/** @import { WorkerSetup } from './worker-pool.js' */

const { limits, harness, failures } = /** @type {WorkerSetup} */ (workerData);

const PAGE_BYTES = 65_536;
const INITIAL_PAGES = 256;
const FILE = 'plugin.js';

// The package's types describe its CommonJS build.
const variant = /** @type {QuickJSSyncVariant} */ (/** @type {unknown} */ (release));
const binary = createRequire(import.meta.url).resolve('@jitl/quickjs-wasmfile-release-sync/wasm');
const wasmModule = await WebAssembly.compile(readFileSync(binary));

/** What the code in the sandbox threw. */
class Thrown extends Error {}

/**
 * Each run gets an engine and a memory of its own, which are then dropped whole. So no handle needs freeing, nothing of
 * one run reaches the next, and the memory's maximum is a bound that the engine cannot miscount.
 * @param {Script} script
 * @returns {Promise<ScriptRun>}
 */
async function run(script) {
  const wasmMemory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: limits.pluginMemoryBytes / PAGE_BYTES });
  const engine = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmModule, wasmMemory }));
  const deadline = performance.now() + limits.pluginMilliseconds;
  const isLate = () => performance.now() > deadline;
  const context = engine
    .newRuntime({ maxStackSizeBytes: limits.pluginStackBytes, interruptHandler: isLate })
    .newContext();

  /** @type {string[]} */
  const logs = [];
  try {
    const output = execute(context, script, logs);
    if (context.runtime.hasPendingJob()) return { logs, failure: failures.promise };
    return output.length > limits.pluginOutputLength ? { logs, failure: failures.output } : { logs, output };
  } catch (error) {
    const thrown = error instanceof Thrown ? error.message : String(error);
    // With no memory left, the engine cannot always make the error that says so.
    const isFull = wasmMemory.buffer.byteLength > limits.pluginMemoryBytes * 0.95;
    if (isFull || thrown.startsWith('InternalError: out of memory')) return { logs, failure: failures.memory };
    if (isLate()) return { logs, failure: failures.time };
    if (/^(\w+Error: stack overflow|RangeError: Maximum call stack)/.test(thrown))
      return { logs, failure: failures.stack };
    return { logs, failure: `threw ${thrown}` };
  }
}

/**
 * @param {QuickJSContext} context
 * @param {Script} script
 * @param {string[]} logs
 */
function execute(context, { code, input }, logs) {
  /** @param {ReturnType<QuickJSContext['evalCode']>} result */
  const valueOf = (result) => {
    if (result.error) throw new Thrown(describe(context.dump(result.error)));
    return result.value;
  };
  /** @type {(source: string, file: string, compileOnly?: boolean) => QuickJSHandle} */
  const evaluate = (source, file, compileOnly) =>
    valueOf(context.evalCode(source, file, { type: 'global', compileOnly }));
  if (input === null) {
    evaluate(code, FILE, true);
    return '';
  }

  const log = context.newFunction('log', (line) => {
    if (logs.length < limits.pluginLogLines) logs.push(storable(context.getString(line)));
  });
  const setUp = evaluate(harness, 'harness.js');
  const finish = valueOf(context.callFunction(setUp, context.undefined, context.newString(input), log));
  const ending = context.getPromiseState(evaluate(code, FILE));
  if (ending.type === 'rejected') throw new Thrown(describe(context.dump(ending.error)));
  // Evaluated by name, since the plugin may have declared them again.
  const lists = evaluate('({ $$updatedLineItems, $$updatedLineItemPrices })', 'harness.js');
  return context.getString(valueOf(context.callFunction(finish, context.undefined, lists)));
}

/** @param {unknown} thrown */
function describe(thrown) {
  const { name = 'Error', message, stack } = Object(thrown);
  if (typeof message !== 'string') return storable(typeof thrown === 'string' ? thrown : `${JSON.stringify(thrown)}`);
  const line = /plugin\.js:(\d+)/.exec(String(stack))?.[1];
  return storable(`${name}: ${message}`) + (line ? ` (line ${line})` : '');
}

/**
 * Messages are kept with idempotency keys, and PostgreSQL stores neither NUL nor half a character.
 * @param {string} text
 */
function storable(text) {
  return text.slice(0, limits.pluginLogLength).replaceAll('\0', '').toWellFormed();
}

parentPort?.on('message', async (/** @type {Script} */ script) => parentPort?.postMessage(await run(script)));
parentPort?.postMessage('ready');
