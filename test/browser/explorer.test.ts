import { expect, test } from 'vitest';
import { checkScreen, useConsole } from './console.js';

const { signIn } = useConsole();

test.each(['api', 'storefront'])('GraphiQL runs an example against the %s schema', async (schema) => {
  const page = await signIn('ADMIN', `/api?schema=${schema}`);
  await page.locator('.CodeMirror').getByText('totalCount').waitFor();
  await page.getByRole('button', { name: /Execute query/ }).click();
  await expect.poll(() => page.locator('.result-window').textContent(), { timeout: 15_000 }).toContain('"sku"');
  await checkScreen(page, `explorer-${schema}`);
});
