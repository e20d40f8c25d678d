import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';

/** 50 × 49 × 12 less 10%, 50 × 8 × 12, and 10 of 20 hours at 180. */
export const DEMO_TOTAL = '33060.00';

const NOT_INHERITED = /^(HOST|DATABASE_URL|ADMIN_API_KEY|PUBLIC_URL|LOG_LEVEL|NODE_ENV)$/;

export interface Place {
  cwd: string;
  env?: Record<string, string | undefined>;
  /** For standard input. */
  input?: string;
}

/** Starts a program on a free port, without the settings of whoever runs the tests. It ends with the test. */
export function launch([program = '', ...args]: string[], { cwd, env, input }: Place) {
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)));
  const child = spawn(program, args, {
    cwd,
    env: { ...inherited, PORT: '0', ...env },
  });
  child.stdin.end(input);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  function stop(signal: NodeJS.Signals = 'SIGTERM') {
    child.kill(signal);
    return ended;
  }
  onTestFinished(async () => void (await stop()));
  return { child, output, ended, stop };
}

/** Starts a server, and reads what its banner says. */
export async function serve(command: string[], place: Place) {
  const { child, output, ended, stop } = launch(command, place);
  await new Promise<void>((resolve, reject) => {
    child.stdout.on('data', () => / API key .*\n\n$/s.test(output.stdout) && resolve());
    ended.then((end) => reject(new Error(`It ended before it served: ${JSON.stringify(end)}`)), reject);
  });
  const banner = output.stdout;
  const find = (pattern: RegExp) => pattern.exec(banner)?.[1] ?? '';
  return { banner, stop, url: find(/API +(\S+)\/graphql/), key: find(/(pw_[\w-]+)/), curl: find(/^ +(curl .*)$/m) };
}

/** Pastes a printed command into a shell, and gives the total of the quote that comes back. */
export async function totalFrom(curl: string, env = {}) {
  const { stdout } = await promisify(execFile)('sh', ['-c', curl], { env: { PATH: process.env.PATH, ...env } });
  return JSON.parse(stdout).data?.quotePreview.quote?.totalPrice ?? stdout;
}
