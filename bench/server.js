import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const COMMAND = new URL('../dist/src/cli/main.js', import.meta.url);
const PROBE = new URL('answer-usage.js', import.meta.url).href;

/** Runs `action` against a script in a new process, once that has printed its address. */
export async function withProcess(script, args, options, action) {
  const child = fork(script, args, {
    ...options,
    execArgv: [...process.execArgv, '--import', PROBE],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  try {
    const origin = await originIn(child.stdout);
    child.stdout.pipe(process.stdout);
    return await action({ origin, measure: (work) => measure(child, work) });
  } finally {
    child.kill();
    await exited;
  }
}

/** Runs `action` against `pricewright serve`, with the default settings but for those given. */
export function withServer(folder, databaseUrl, action, settings = {}) {
  const key = randomBytes(24).toString('hex');
  const env = { PORT: '0', DATABASE_URL: databaseUrl, ADMIN_API_KEY: key, ...settings };
  return withProcess(COMMAND, ['serve'], { cwd: folder, env }, ({ origin, measure }) =>
    action({ origin, key, measure, send: (body, path = '/graphql') => send(origin + path, key, body) }),
  );
}

async function originIn(output) {
  for await (const line of createInterface(output)) {
    const [origin] = /http:\/\/[\d.]+:\d+/.exec(line) ?? [];
    if (origin) return origin;
  }
  throw new Error('The server did not start.');
}

/** The body of a request for one mutation. */
export function mutation(field, [name, type, value], selection = '') {
  const query = `mutation ($it: ${type}) { result: ${field}(${name}: $it) { ${selection} errors { message } warnings { message } } }`;
  return JSON.stringify({ query, variables: { it: value } });
}

async function send(url, key, body) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` };
  const { data, errors = data.result.errors ?? [] } = await (
    await fetch(url, { method: 'POST', headers, body })
  ).json();
  if (errors.length > 0) throw new Error(JSON.stringify(errors));
  return data.result;
}

async function measure(child, work) {
  const usage = async () => {
    child.send('usage');
    const [{ userCPUTime, systemCPUTime, maxRSS, rss }] = await once(child, 'message');
    return { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6, resident: rss / 1e6 };
  };
  const [before, started] = [await usage(), performance.now()];
  const result = await work();
  const seconds = (performance.now() - started) / 1000;
  const after = await usage();
  return { ...after, result, seconds, cpuSeconds: after.cpuSeconds - before.cpuSeconds };
}
