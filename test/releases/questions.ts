import { getNamedType, isObjectType, isRequiredArgument, type GraphQLObjectType, type GraphQLSchema } from 'graphql';
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';
import type { Client } from '../support/client.js';

export interface Question {
  tenant: string;
  storefront: boolean;
  query: string;
}

/** These say what would happen, and not what is stored. */
const FORECASTS = ['invoicePreview', 'chargePreview', 'actions'];

/** Queries for every stored field of everything that the owner can list, in the API and in the storefront. */
export async function questionsFor(owner: Client) {
  const questions: Question[] = [];
  for (const storefront of [false, true]) {
    const [schema, endpoint] = storefront ? [storefrontSchema, owner.storefront] : [apiSchema, owner];
    const lists = listsOf(schema);
    const add = (type: GraphQLObjectType, around: (selection: string) => string) => {
      const fragments = new Map<string, string>();
      const operation = around(select(type, [...lists.values()], fragments));
      questions.push({ tenant: owner.slug, storefront, query: [operation, ...fragments.values()].join(' ') });
    };
    for (const [name, node] of lists) {
      if (name === 'tenants' && owner.slug !== 'default') continue;
      const { totalCount } = await endpoint.query(name, {}, 'totalCount');
      add(node, (selection) => `{ ${name}(first: ${totalCount || 1}) { totalCount nodes { ${selection} } } }`);
    }
    if (storefront) continue;
    const { nodes: contracts } = await owner.query('contracts', {}, 'nodes { accountId }');
    for (const id of new Set(contracts.map(({ accountId }) => accountId))) {
      for (const name of ['accountUsageReport', 'checkoutSubscriptions'])
        add(typeOf(schema.getQueryType()!, name), (selection) => `{ ${name}(accountId: "${id}") { ${selection} } }`);
    }
  }
  return questions;
}

/** The data of the answer. An error fails the test. */
export async function ask(owner: Client, { storefront, query }: Question) {
  const { data, errors } = await (storefront ? owner.storefront : owner).send(query);
  if (errors) throw new Error(`${query.slice(0, 40)}: ${JSON.stringify(errors)}`);
  return data;
}

const typeOf = (parent: GraphQLObjectType, field: string) =>
  getNamedType(parent.getFields()[field]!.type) as GraphQLObjectType;

/** The type of node of each paged root field. */
function listsOf(schema: GraphQLSchema) {
  const root = schema.getQueryType()!;
  const names = Object.keys(root.getFields()).filter((name) => typeOf(root, name).name.endsWith('Connection'));
  return new Map(names.map((name) => [name, typeOf(typeOf(root, name), 'nodes')]));
}

/** Selects a type by a fragment, which it adds. A record that has a list of its own gives only its ID inside another. */
function select(type: GraphQLObjectType, listed: GraphQLObjectType[], fragments: Map<string, string>): string {
  const fields = Object.values(type.getFields())
    .filter(({ name, args }) => !args.some(isRequiredArgument) && !FORECASTS.includes(name))
    .map(({ name }) => name);
  // A fragment cannot spread itself, so a line's children are selected beside it.
  const nested = fields.filter((name) => typeOf(type, name) === type && !listed.includes(type));
  if (!fragments.has(type.name)) {
    const selections = fields
      .filter((name) => !nested.includes(name))
      .map((name) => {
        const inner = typeOf(type, name);
        if (!isObjectType(inner)) return name;
        return `${name} { ${listed.includes(inner) ? 'id' : select(inner, listed, fragments)} }`;
      });
    fragments.set(type.name, `fragment ${type.name} on ${type.name} { ${selections.join(' ')} }`);
  }
  const spread = `...${type.name}`;
  return [spread, ...nested.map((name) => `${name} { ${spread} ${name} { id } }`)].join(' ');
}
