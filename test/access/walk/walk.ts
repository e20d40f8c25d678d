import { randomUUID } from 'node:crypto';
import { isObjectType } from 'graphql';
import { apiSchema } from '../../../src/server/schemas.js';
import type { Client } from '../../support/client.js';
import { rootFields } from '../root-fields.js';
import { Arguments, type Records, type Reference, type RootField } from './arguments.js';
import { Crawler, isMutation } from './crawler.js';

export const OBJECT_TYPES = Object.values(apiSchema.getTypeMap())
  .filter(isObjectType)
  .filter(({ name }) => !/^(__|Query$|Mutation$)/.test(name));

const RECORD_TYPES = OBJECT_TYPES.filter((type) => 'id' in type.getFields()).map(({ name }) => name);
const QUERIES = rootFields(apiSchema).filter((root) => !isMutation(root));

/** What takes a record away comes last, so that the others still find it. */
const removes = ({ name }: RootField) => Number(/Delete|Revoke|Remove|Replace|Unpublish/.test(name));
const MUTATIONS = rootFields(apiSchema)
  .filter(isMutation)
  .sort((a, b) => removes(a) - removes(b));

/** All that a caller can read without knowing any ID. */
export async function browse(client: Client) {
  const crawler = new Crawler(client);
  for (const root of QUERIES) await crawler.call(root, new Arguments(root, RECORD_TYPES, crawler.records).with());
  return crawler;
}

/**
 * Calls every root field with the caller's own records, and with each of its references in turn pointed at one of
 * `theirs`. It also gives the references for which their ID got another answer than an ID that nobody has.
 */
export async function walk(client: Client, own: Records, theirs: Records) {
  const crawler = new Crawler(client);
  const recognized = new Set<string>();
  const tried = new Set<string>();

  async function point(root: RootField) {
    const args = new Arguments(root, RECORD_TYPES, own);
    for (const reference of args.references()) {
      const name = [root, ...reference.path].map((step) => step.name).join('.');
      const answerTo = async (value: string) =>
        JSON.stringify(await crawler.call(root, args.with(reference.path, value))).replaceAll(value, '?');
      const unknown = reference.isId && (await answerTo(randomUUID()));
      for (const value of valuesFor(reference, theirs)) {
        const answer = await answerTo(value);
        if (reference.isId) tried.add(name);
        if (reference.isId && answer !== unknown) recognized.add(name);
      }
    }
  }
  const callOwn = (root: RootField) => crawler.call(root, new Arguments(root, RECORD_TYPES, own).with());

  for (const root of QUERIES) await callOwn(root);
  for (const root of [...QUERIES, ...MUTATIONS]) await point(root);
  for (const root of [...MUTATIONS, ...QUERIES]) await callOwn(root);
  return { crawler, tried, recognized };
}

/** One record of each kind for each partner that has any, and one for the staff. */
function valuesFor({ kinds, key, isId }: Reference, records: Records) {
  const values = (kinds ?? (isId ? RECORD_TYPES : [])).flatMap((kind) => {
    const named = (records.get(kind) ?? []).filter((record) => record[key]);
    return [...new Map(named.toReversed().map((record) => [record.partnerId, String(record[key])])).values()];
  });
  return new Set(values);
}
