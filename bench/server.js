import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

const COMMAND = new URL('../dist/src/cli/main.js', import.meta.url);
const PROBE = new URL('answer-usage.js', import.meta.url).href;

/** Runs `action` against `pricewright serve`, in a new process with the default settings. */
export async function withServer(folder, databaseUrl, action) {
  const key = randomBytes(24).toString('hex');
  const child = fork(COMMAND, ['serve'], {
    cwd: folder,
    env: { PORT: '0', DATABASE_URL: databaseUrl, ADMIN_API_KEY: key },
    execArgv: ['--import', PROBE],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const exited = once(child, 'exit');
  try {
    const url = await urlIn(child.stdout);
    child.stdout.pipe(process.stdout);
    return await action({ send: (body) => send(url, key, body), measure: (work) => measure(child, work) });
  } finally {
    child.kill();
    await exited;
  }
}

async function urlIn(output) {
  for await (const line of createInterface(output)) {
    const [url] = /http:\S+\/graphql/.exec(line) ?? [];
    if (url) return url;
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
    const [{ userCPUTime, systemCPUTime, maxRSS }] = await once(child, 'message');
    return { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: (maxRSS * 1024) / 1e6 };
  };
  const [before, started] = [await usage(), performance.now()];
  const result = await work();
  const seconds = (performance.now() - started) / 1000;
  const { cpuSeconds, megabytes } = await usage();
  return { result, seconds, cpuSeconds: cpuSeconds - before.cpuSeconds, megabytes };
}
