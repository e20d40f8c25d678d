// Run by `npm run release:record`. It is a test only so as to share the tests' ways of starting and calling a server.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema, type GraphQLSchema } from 'graphql';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';
import { scratchDatabase } from '../support/database.js';
import { dumpRows, dumpStructure } from './dump.js';
import { publicNames } from './names.js';
import { ask, questionsFor } from './questions.js';
import { startSample } from './sample.js';
import { folderOf } from './stored.js';

const sdlOf = (schema: GraphQLSchema) => `${printSchema(lexicographicSortSchema(schema))}\n`;

async function structureOn(postgres: string) {
  const { url, drop } = await scratchDatabase(postgres);
  return dumpStructure(url).finally(drop);
}

test(`record ${manifest.version}`, async () => {
  const folder = folderOf(manifest.version);
  const advice = `${folder} exists. Raise the version, or set REPLACE=1 if that one was never published.`;
  expect(existsSync(folder) && !process.env.REPLACE, advice).toBe(false);

  const { server, owners, disguise } = await startSample();
  const answers: string[] = [];
  for (const owner of owners) {
    for (const question of await questionsFor(owner))
      answers.push(`${JSON.stringify({ ...question, data: await ask(owner, question) })}\n`);
  }
  const files = {
    'api.graphql': sdlOf(apiSchema),
    'storefront.graphql': sdlOf(storefrontSchema),
    'names.txt': `${(await publicNames()).join('\n')}\n`,
    'sqlite.sql': await structureOn(''),
    'postgres.sql': await structureOn(process.env.RECORD_POSTGRES_URL!),
    'rows.sql': disguise(await dumpRows(server)),
    'answers.jsonl': answers.join(''),
  };

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
});
