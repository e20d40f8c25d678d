// Writes both schemas to schema/ from the build. With --check it only fails if they differ.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { lexicographicSortSchema, printSchema } from 'graphql';
import { apiSchema, storefrontSchema } from '../dist/src/server/schemas.js';

const SCHEMAS = { 'schema/api.graphql': apiSchema, 'schema/storefront.graphql': storefrontSchema };

for (const [path, schema] of Object.entries(SCHEMAS)) {
  const file = new URL(`../${path}`, import.meta.url);
  const text = `# Written by \`npm run generate\`.\n\n${printSchema(lexicographicSortSchema(schema))}\n`;
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${path} is stale. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
