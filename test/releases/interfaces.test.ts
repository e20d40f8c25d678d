import { printSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';
import { useBuild } from '../cli/site.js';
import { publicNames } from './names.js';
import { schemaBreaks } from './schema-breaks.js';
import { linesOf, readStored, RELEASES } from './stored.js';

useBuild();

test("the package's version has been recorded", () => {
  expect(RELEASES, 'Run `npm run release:record`.').toContain(manifest.version);
});

test.each(RELEASES)('neither schema breaks a program written against %s', (version) => {
  expect(schemaBreaks(readStored(version, 'api.graphql'), printSchema(apiSchema))).toEqual([]);
  expect(schemaBreaks(readStored(version, 'storefront.graphql'), printSchema(storefrontSchema))).toEqual([]);
});

test('every released command, flag, export, route and setting is there, and no released migration was edited', async () => {
  const current = new Set(await publicNames());
  const released = RELEASES.flatMap((version) => linesOf(readStored(version, 'names.txt')));
  expect(released.filter((name) => !current.has(name))).toEqual([]);
}, 180_000);

describe('the check of a schema', () => {
  const RELEASED = `
    type Query { quotes(first: Int = 50, filter: Filter): [Quote!]! }
    type Quote { number: String! status: Status }
    input Filter { open: Boolean = true }
    enum Status { DRAFT SENT }`;
  const breaksOf = (from: string, to: string) => schemaBreaks(RELEASED, RELEASED.replace(from, to));

  test.each([
    ['a removed field', 'number: String!', '', 'Quote.number was removed'],
    ['a field that may now be null', 'String!', 'String', 'Quote.number changed type'],
    ['a removed value', 'DRAFT', '', 'DRAFT was removed'],
    ['a new required argument', 'first:', 'year: Int! first:', 'required arg year'],
    ['a new required input field', 'open:', 'year: Int! open:', 'required field year'],
    ["a change to an argument's default", '50', '20', 'from 50 to 20'],
    ["a change to an input field's default", 'true', 'false', 'Filter.open changed its default from true to false'],
    ["the loss of an input field's default", '= true', '', 'Filter.open changed its default from true to none'],
  ])('fails for %s', (_, from, to, complaint) => {
    expect(breaksOf(from, to)).toEqual([expect.stringContaining(complaint)]);
  });

  test.each([
    ['a new field', 'number:', 'name: String number:'],
    ['a new optional argument', 'first:', 'year: Int first:'],
    ['a new optional input field', 'open:', 'year: Int open:'],
    ['a new value', 'SENT', 'SENT ACCEPTED'],
    ['a deprecation', 'String!', 'String! @deprecated(reason: "Use name.")'],
  ])('passes %s', (_, from, to) => {
    expect(breaksOf(from, to)).toEqual([]);
  });
});
