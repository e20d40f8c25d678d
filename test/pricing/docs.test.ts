import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const page = readFileSync(fromRoot('docs/pricing.md'), 'utf8');
const examples = [...page.matchAll(/^```js\n(.*?)^```/gms)].map((match) => ({
  code: match[1],
  line: page.slice(0, match.index).split('\n').length,
}));

describe('docs/pricing.md', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pricing-docs-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it('has examples', () => expect(examples.length).toBeGreaterThan(0));

  it.each(examples)('runs the example on line $line', async ({ code, line }) => {
    expect(code).toContain("from 'pricewright/pricing'");
    expect(code).toContain("from 'node:assert");
    const file = join(folder, `line-${line}.js`);
    writeFileSync(file, code.replace("'pricewright/pricing'", JSON.stringify(fromRoot('src/pricing/index.ts'))));
    await import(file);
  });

  it('lists every code', () => {
    const codes = readFileSync(fromRoot('src/pricing/model/notices.ts'), 'utf8').match(/(?<=')[A-Z_]+(?=')/g);
    for (const name of codes) expect(page).toContain(`| \`${name}\``);
  });
});
