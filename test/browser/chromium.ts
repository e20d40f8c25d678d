import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** These keep Chromium from calling out by itself. */
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH || onPath.find((each) => existsSync(each));
  if (!path) throw new Error('These tests need Chromium. Put it on the PATH, or set CHROMIUM_PATH.');
  return path;
}

/** One browser for the tests of a file. It gives a function that opens a page for the current test. */
export function useChromium() {
  let browser: Browser | undefined;
  beforeAll(async () => void (browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS })));
  afterAll(() => browser?.close());
  return async (options: BrowserContextOptions = {}) => {
    const page = await (await browser!.newContext(options)).newPage();
    onTestFinished(() => page.context().close());
    return page;
  };
}
