// Runs each page's GraphQL examples in order on a demo server. docs/architecture.md says how to write one.
import { expect, onTestFinished, test } from 'vitest';
import { TestServer } from '../support/server.js';
import { PAGES, read } from './pages.js';

function examplesOf(page: string) {
  const text = read(page);
  const blocks = [...text.matchAll(/^```(\w*)\n(.*?)^```$/gms)];
  return blocks.flatMap(({ 1: language, 2: query = '', index }, i) => {
    if (language !== 'graphql') return [];
    const where = `${page}:${text.slice(0, index).split('\n').length}`;
    const [, next, response = ''] = blocks[i + 1] ?? [];
    if (next !== 'json') throw new Error(`${where} needs a json block with its response.`);
    return [{ where, query, response: JSON.parse(response) }];
  });
}

/** Fills in the response's placeholders. One that is new takes the text that the server gave in its place. */
function fillIn(expected: unknown, actual: unknown, values: Map<string, string>): unknown {
  if (typeof expected === 'string' && /^<\w+>$/.test(expected)) {
    if (!values.has(expected) && typeof actual === 'string') values.set(expected, actual);
    return values.get(expected) ?? expected;
  }
  if (typeof expected !== 'object' || expected === null) return expected;
  const inner = (key: string | number, value: unknown) => fillIn(value, Object(actual)[key], values);
  if (Array.isArray(expected)) return expected.map((item, i) => inner(i, item));
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, inner(key, value)]));
}

const countErrorLists = (body: unknown) => JSON.stringify(body).split('"errors":[{').length - 1;

test.each(PAGES.filter((page) => examplesOf(page).length > 0))('the examples of %s', async (page) => {
  const server = new TestServer();
  await server.start({ demo: true });
  onTestFinished(() => server.stop());
  const values = new Map<string, string>();

  for (const { where, query: written, response } of examplesOf(page)) {
    const query = written.replace(/<\w+>/g, (name) => values.get(name) ?? expect.fail(`${where}: ${name} is unknown.`));
    const path = /^# POST (\/\S+)/m.exec(query)?.[1] ?? '/graphql';
    const key = /^# Authorization: Bearer (\S+)/m.exec(query)?.[1] ?? (path === '/graphql' && server.operatorKey);
    const answer = await fetch(server.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
      body: JSON.stringify({ query }),
    });
    const body = await answer.json();
    const context = `${where} gave ${JSON.stringify(body)}`;
    expect(body, context).toMatchObject(fillIn(response, body, values) as object);
    expect(countErrorLists(body), context).toBe(countErrorLists(response));
  }
});
