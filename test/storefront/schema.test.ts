import { assertObjectType, buildClientSchema, getIntrospectionQuery, type GraphQLSchema } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { useServer } from '../support/server.js';

const server = useServer();
let schema: GraphQLSchema;

beforeAll(async () => {
  schema = buildClientSchema((await server.operator.storefront.send(getIntrospectionQuery())).data);
});

const fieldsOf = (type: string) => assertObjectType(schema.getType(type)).getFields();
const typesOf = (slots: readonly { name: string; type: unknown }[] = []) =>
  Object.fromEntries(slots.map(({ name, type }) => [name, String(type)]));

test.each([
  ['Query', { products: 'ProductConnection!', product: 'Product' }],
  ['ProductConnection', { nodes: '[Product!]!', totalCount: 'Int!', pageInfo: 'PageInfo!' }],
  ['PageInfo', { hasNextPage: 'Boolean!', endCursor: 'String' }],
  ['Product', { id: 'ID!', sku: 'String!', name: 'String!', description: 'String', prices: '[Price!]!' }],
  ['Price', { id: 'ID!', currency: 'String!', listPrice: 'Decimal', method: 'PricingMethod!' }],
])('%s keeps the fields that clients rely on', (type, fields) => {
  expect(typesOf(Object.values(fieldsOf(type)))).toMatchObject(fields);
});

test('the queries keep their arguments', () => {
  const { products, product } = fieldsOf('Query');
  expect(typesOf(products?.args)).toMatchObject({ first: 'Int', after: 'String', search: 'String' });
  expect(typesOf(product?.args)).toEqual({ sku: 'String!' });
});

test('it only reads, and has no type for customers, keys or books', () => {
  expect(schema.getMutationType()).toBeFalsy();
  expect(Object.keys(fieldsOf('Query')).sort()).toEqual([
    'offering',
    'offerings',
    'product',
    'products',
    'quotePreview',
  ]);
  expect(Object.keys(schema.getTypeMap()).filter((name) => /Account|ApiKey|Tenant|PriceBook/.test(name))).toEqual([]);
});
