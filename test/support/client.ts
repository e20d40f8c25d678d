import type { GraphQLSchema } from 'graphql';
import { apiSchema, storefrontSchema } from '../../src/server/schemas.js';

const MESSAGES = 'errors { code message field } warnings { code message field }';

/** Calls one root field at a time over HTTP, with its arguments as variables. */
class Endpoint {
  constructor(
    readonly url: string,
    private readonly schema: GraphQLSchema,
    readonly key?: string,
  ) {}

  /** The whole response body. */
  async send(query: string, variables?: object) {
    const headers = { 'content-type': 'application/json', ...(this.key && { authorization: `Bearer ${this.key}` }) };
    const response = await fetch(this.url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) });
    return JSON.parse(await response.text());
  }

  /** The whole response body, with the field under `data.result`. */
  call(field: string, args: object, selection: string) {
    const mutation = this.schema.getMutationType()?.getFields()[field];
    const definition = mutation ?? this.schema.getQueryType()?.getFields()[field];
    if (!definition) throw new Error(`The schema has no root field ${field}.`);
    const names = Object.keys(args);
    const list = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
    const types = list(
      names.map((name) => `$${name}: ${String(definition.args.find((arg) => arg.name === name)?.type)}`),
    );
    const values = list(names.map((name) => `${name}: $${name}`));
    return this.send(
      `${mutation ? 'mutation' : 'query'} ${types} { result: ${field}${values} { ${selection} } }`,
      args,
    );
  }

  /** The field's value. A top-level error fails the test. */
  async query(field: string, args: object, selection: string) {
    const body = await this.call(field, args, selection);
    if (body.errors) throw new Error(`${field}: ${JSON.stringify(body.errors)}`);
    return body.data.result;
  }

  /** A payload, with its errors and warnings. */
  attempt(field: string, args: object, selection = '') {
    return this.query(field, args, `${selection} ${MESSAGES}`);
  }

  /** A payload that must have no errors. */
  async mutate(field: string, args: object, selection = '') {
    const payload = await this.attempt(field, args, selection);
    if (payload.errors.length > 0) throw new Error(`${field}: ${JSON.stringify(payload.errors)}`);
    return payload;
  }

  /** A payload's errors, each as `CODE at.the.path`. */
  async refusals(field: string, args: object) {
    return brief((await this.attempt(field, args)).errors);
  }
}

export function brief(messages: { code: string; field: string[] }[]) {
  return messages.map(({ code, field }) => `${code} ${field.join('.')}`);
}

const QUOTE_DEFAULTS = { startDate: '2025-01-01', term: 12 };

/** A key's view of one tenant. */
export class Client extends Endpoint {
  readonly storefront: Endpoint;

  constructor(
    readonly origin: string,
    override readonly key: string,
    readonly slug: string,
  ) {
    super(`${origin}/graphql`, apiSchema, key);
    this.storefront = new Endpoint(`${origin}/storefront/${slug}/graphql`, storefrontSchema);
  }

  /** A new key of the same tenant. */
  async as(role: string | string[], more = {}) {
    const roles = [role].flat();
    const { secret } = await this.mutate(
      'apiKeyCreate',
      { input: { name: roles.join(' '), roles, ...more } },
      'secret',
    );
    return new Client(this.origin, secret, this.slug);
  }

  catalog(input: object) {
    return this.mutate('catalogImport', { input });
  }

  products(...products: object[]) {
    return this.catalog({ products });
  }

  publish(...skus: string[]) {
    return this.mutate('productsPublish', { skus });
  }

  /** The ID of a new account. */
  async account(input = {}): Promise<string> {
    return (await this.mutate('accountCreate', { input: { name: 'Example Ltd', ...input } }, 'account { id }')).account
      .id;
  }

  /** A preview, by default for the year 2025. */
  async preview(input: object, selection = 'totalPrice') {
    return (await this.mutate('quotePreview', { input: { ...QUOTE_DEFAULTS, ...input } }, `quote { ${selection} }`))
      .quote;
  }

  /** A saved quote, by default for the year 2025 and a new account. */
  async quote(input: Record<string, unknown>, selection = 'totalPrice') {
    const buyer = 'accountId' in input || 'prospect' in input ? {} : { accountId: await this.account() };
    const args = { input: { name: 'Deal', ...QUOTE_DEFAULTS, ...buyer, ...input } };
    return (await this.mutate('quoteCreate', args, `quote { id ${selection} }`)).quote;
  }
}
