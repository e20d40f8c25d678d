import { expect, test } from 'vitest';
import { launch } from '../cli/command.js';
import { useServer } from '../support/server.js';

const server = useServer({ demo: true });

test('the example client saves a quote and discounts it', async () => {
  const jiti = [process.execPath, 'node_modules/jiti/lib/jiti-cli.mjs'];
  const { ended } = launch([...jiti, 'examples/create-quote.ts', server.url, server.operatorKey], { cwd: '.' });
  // 10 × (29 + 4) × 12, then 10% off. The demo has six quotes of this year.
  expect(await ended).toEqual({ code: 0, stdout: 'Q-2026-00007 3960.00 USD\nQ-2026-00007 3564.00 USD\n', stderr: '' });
});
