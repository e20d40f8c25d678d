import { gql, InMemoryCache } from '@apollo/client';
import { parse } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect, connectStorefront } from '../../examples/client.js';
import { DiscountQuoteDocument } from '../../examples/generated.js';
import { launch } from '../cli/command.js';
import { questionsFor } from '../releases/questions.js';
import { startSample } from '../releases/sample.js';
import { line } from '../support/catalog.js';
import { useServer } from '../support/server.js';

const server = useServer({ demo: true });

test('the example client reads a price, saves a quote and discounts it', async () => {
  const jiti = [process.execPath, 'node_modules/jiti/lib/jiti-cli.mjs'];
  const { ended } = launch([...jiti, 'examples/create-quote.ts', server.url, server.operatorKey], { cwd: '.' });
  // 10 × (29 + 4) × 12, then 10% off. The demo has six quotes of this year.
  const stdout = '29 USD User/Month\nQ-2026-00007 3960.00 USD\nQ-2026-00007 3564.00 USD\n';
  expect(await ended).toEqual({ code: 0, stdout, stderr: '' });
});

test('a storefront query that the server has seen takes one GET, without its text', async () => {
  const fetched = vi.spyOn(globalThis, 'fetch');
  onTestFinished(() => fetched.mockRestore());
  const query = gql`
    {
      product(sku: "TEAM") {
        name
      }
    }
  `;
  for (let visitor = 0; visitor < 2; visitor++)
    expect((await connectStorefront(server.url).query({ query })).data).toMatchObject({
      product: { name: 'Team edition' },
    });
  expect(fetched.mock.calls.map(([, init]) => init?.method)).toEqual(['GET', 'POST', 'GET']);
  expect(fetched.mock.lastCall?.[0]).not.toContain('query=');
  expect((await fetched.mock.results.at(-1)!.value).headers.get('cache-control')).toContain('public');
});

test('a mutation updates the cached quote, and a preview of that quote does not', async () => {
  const client = connect(server.url, server.operatorKey);
  const { id, accountId } = await server.operator.quote({ lines: [line('TEAM', 10)] }, 'accountId');
  const saved = {
    query: gql`
      query ($id: ID!) {
        quote(id: $id) {
          id
          totalPrice
          lines {
            id
            quantity
          }
        }
      }
    `,
    variables: { id },
  };
  await client.query(saved);
  await client.mutate({ mutation: DiscountQuoteDocument, variables: { id, percent: 10 } });
  const preview = await client.query({
    query: gql`
      query ($id: ID, $input: QuoteInput!) {
        quotePreview(id: $id, input: $input) {
          quote {
            id
            totalPrice
            lines {
              id
              quantity
            }
          }
        }
      }
    `,
    variables: { id, input: { name: 'Deal', accountId, startDate: '2025-01-01', term: 12, lines: [line('TEAM', 20)] } },
  });
  expect(preview.data, '20 × 29 × 12').toMatchObject({ quotePreview: { quote: { totalPrice: '6960.00' } } });
  expect(client.readQuery(saved), '10 × 29 × 12, less 10%').toMatchObject({
    quote: { totalPrice: '3132.00', lines: [{ quantity: '10' }] },
  });
});

test('the cache gives back every record as it was sent, and would not without its type policies', async () => {
  const { server: sample } = await startSample();
  const [api, storefront] = [connect(sample.url, sample.operatorKey), connectStorefront(sample.url)];
  const answers = [];
  for (const question of await questionsFor(sample.operator)) {
    const [client, query] = [question.storefront ? storefront : api, parse(question.query)];
    const { data } = await client.query({ query, fetchPolicy: 'no-cache' });
    client.writeQuery({ query, data });
    answers.push({ client, query, data });
  }
  for (const { client, query, data } of answers) expect(client.readQuery({ query })).toEqual(data);

  const { query, data } = answers.find((answer) => Object(answer.data).quotes)!;
  const plain = new InMemoryCache();
  plain.writeQuery({ query, data });
  expect(plain.readQuery({ query })).not.toEqual(data);
});
