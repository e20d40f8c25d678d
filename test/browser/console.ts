import axe from 'axe-core';
import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Client } from '../support/client.js';
import { TestServer } from '../support/server.js';
import { useChromium } from './chromium.js';

export const PASSWORD = 'a long enough passphrase';
export const DESKTOP = { width: 1360, height: 860 };
export const TABLET = { width: 820, height: 1100 };
const { CONSOLE_AREAS, SCREENSHOTS } = process.env;

type Options = BrowserContextOptions & { owner?: Client; expectedErrors?: RegExp };

/** A demo server and a browser for the tests of a file. CONSOLE_AREAS builds those areas into a private folder. */
export function useConsole(settings = {}) {
  const server = new TestServer();
  let consoleFolder: string | undefined;
  beforeAll(async () => {
    if (CONSOLE_AREAS) {
      consoleFolder = mkdtempSync(join(tmpdir(), 'console-'));
      const command = ['node_modules/vite/bin/vite.js', 'build', 'src/console', '--outDir', consoleFolder];
      execFileSync(process.execPath, command, { env: { ...process.env, NODE_ENV: 'production' } });
    }
    await server.start({ demo: true, consoleFolder, settings: { RATE_LIMIT: 'off', ...settings } });
  }, 180_000);
  afterAll(async () => {
    await server.stop();
    if (consoleFolder) rmSync(consoleFolder, { recursive: true });
  });
  const newPage = useChromium();

  /** A page that fails its test on an error, a policy violation or a request to anywhere else. */
  async function visitor({ owner: _owner, expectedErrors, ...options }: Options = {}) {
    const page = await newPage({
      baseURL: server.url,
      viewport: DESKTOP,
      locale: 'en-US',
      timezoneId: 'UTC',
      reducedMotion: 'reduce',
      ...options,
    });
    page.setDefaultTimeout(30_000);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(server.url)) faults.push(request.url());
    });
    page.on('console', (message) => {
      // Chromium logs every refusal, and these are how a visitor learns to sign in.
      const isRefusal = message.location().url.includes('/auth/') && /status of 4/.test(message.text());
      if (message.type() === 'error' && !isRefusal && !expectedErrors?.test(message.text()))
        faults.push(message.text());
    });
    await page.addInitScript(
      "addEventListener('securitypolicyviolation', (e) => console.error('Policy:', e.violatedDirective, e.sourceFile))",
    );
    onTestFinished(() => expect(faults).toEqual([]));
    return page;
  }

  async function invite(role: string | string[], owner = server.operator) {
    const email = `${randomUUID().slice(0, 8)}@example.com`;
    const input = { email, name: 'Test user', roles: [role].flat() };
    const { user, link } = await owner.mutate('userInvite', { input }, 'user { id } link');
    return { id: user.id as string, email, link: link as string };
  }

  /** Opens a path of the console as a new user, of the demo's tenant unless `owner` gives another. */
  async function signIn(role: string | string[], path = '/', options: Options = {}) {
    const page = await visitor(options);
    const { link } = await invite(role, options.owner);
    const data = { token: new URL(link).hash.slice(1), password: PASSWORD };
    expect((await page.request.post('/auth/set-password', { data })).status()).toBe(200);
    await page.goto(`/console${path}`);
    return page;
  }

  return { server, visitor, invite, signIn };
}

/** Waits for the screen to settle and runs axe. With SCREENSHOTS, saves it in that folder at two widths. */
export async function checkScreen(page: Page, name: string) {
  // waitForFunction would evaluate its text inside the page, which the policy forbids.
  const isSettled = `!document.querySelector('[aria-busy=true]') && document.getAnimations().every((each) => each.playState !== 'running')`;
  await expect.poll(() => page.evaluate(isSettled), { timeout: 30_000 }).toBe(true);
  if (SCREENSHOTS) {
    const original = page.viewportSize()!;
    for (const [size, viewport] of Object.entries({ tablet: TABLET, desktop: DESKTOP })) {
      await page.setViewportSize(viewport);
      await page.waitForTimeout(200);
      await page.screenshot({ path: join(SCREENSHOTS, `${name}-${size}.png`), fullPage: true, caret: 'initial' });
    }
    await page.setViewportSize(original);
  }
  await page.evaluate(axe.source);
  // axe fails to make a selector for an element that left the page during its run.
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false, selectors: false })');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map((node) => `${name}: ${id} ${node.html} ${node.failureSummary}`)),
  ).toEqual([]);
}
