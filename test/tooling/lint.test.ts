import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';

// These rules need no types, and loading them takes most of a lint run.
const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });

async function rulesBrokenBy(file: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath: file });
  return result?.messages.map(({ ruleId }) => ruleId);
}

const ORDER = 'import-x/no-restricted-paths';
const IMPORTS = 'no-restricted-imports';
const SYNTAX = 'no-restricted-syntax';

test.each([
  ['src/server/new.ts', "import '../cli/banner.js';", ORDER],
  ['src/tenants/new.ts', "import '../server/settings.js';", ORDER],
  ['src/demo/new.ts', "import '../tenants/issue-key.js';", ORDER],
  ['src/quotes/new.ts', "import '../storefront/published-types.js';", ORDER],
  ['src/accounts/new.ts', "export type { Quote } from '../quotes/quote.js';", ORDER],
  ['src/catalog/units/new.ts', "import '../../accounts/save-account.js';", ORDER],
  ['src/access/new.ts', "import '../catalog/enums.js';", ORDER],
  ['src/references/new.ts', "import '../access/roles.js';", ORDER],
  ['src/graphql/new.ts', "import '../access/roles.js';", ORDER],
  ['src/db/new.ts', "import '../graphql/limits.js';", ORDER],
  ['src/pricing/new.ts', "import '../db/search.js';", ORDER],
  ['migrations/new.ts', "import '../src/access/tenant.js';", ORDER],
  ['src/db/columns.ts', "export { newId } from './row.js';", 'import-x/no-cycle'],
  ['src/db/new.ts', "import 'vitest';", 'import-x/no-extraneous-dependencies'],
  ['src/pricing/new.ts', "import 'typeorm';", IMPORTS],
  ['src/pricing/new.ts', "import 'graphql';", IMPORTS],
  ['src/pricing/new.ts', "import 'node:fs';", IMPORTS],
  ['src/pricing/new.ts', "await import('node:fs');", SYNTAX],
  ['src/pricing/new.ts', 'Date.now();', SYNTAX],
  ['src/pricing/new.ts', 'new Date();', SYNTAX],
  ['src/pricing/new.ts', 'Date();', SYNTAX],
  ['src/pricing/new.ts', "import { Temporal } from 'temporal-polyfill'; Temporal.Now.instant();", SYNTAX],
  ['src/pricing/new.ts', 'Math.random();', SYNTAX],
  ['src/pricing/new.ts', 'process.cwd();', 'no-restricted-globals'],
  ['src/quotes/new.ts', "export type { EntityManager } from 'typeorm';", IMPORTS],
  ['src/tenants/new.ts', "export { DataSource } from 'typeorm';", IMPORTS],
  ['src/catalog/new.ts', "export type { Database } from '../db/database.js';", IMPORTS],
  ['src/catalog/new.ts', "import 'better-sqlite3';", IMPORTS],
  ['src/demo/new.ts', 'services.database.close();', 'no-restricted-properties'],
  ['src/demo/new.ts', 'export const { database } = services;', 'no-restricted-properties'],
  ['src/quotes/new.ts', 'export let value: any;', '@typescript-eslint/no-explicit-any'],
  ['src/quotes/new.ts', 'export const one = () => 1;', '@typescript-eslint/explicit-module-boundary-types'],
  ['test/new.test.ts', 'const unused = 1;', '@typescript-eslint/no-unused-vars'],
  ['scripts/new.js', 'undeclared();', 'no-undef'],
])('%s may not have: %s', async (file, code, rule) => {
  expect(await rulesBrokenBy(file, code)).toEqual([rule]);
});
