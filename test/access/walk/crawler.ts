import { getNamedType, isNonNullType, isObjectType, type GraphQLObjectType } from 'graphql';
import { REQUEST_LIMITS } from '../../../src/graphql/limits.js';
import { apiSchema } from '../../../src/server/schemas.js';
import type { Client } from '../../support/client.js';
import type { Records, RootField } from './arguments.js';

/** For the fields below the root that give nothing without arguments. */
const FIELD_ARGUMENTS = { code: '"USD"', targetDate: '"2026-12-31"' };

const typeOf = (field: RootField) => getNamedType(field.type) as GraphQLObjectType;
const edgesOf = (type: GraphQLObjectType) => Object.values(type.getFields()).filter((f) => isObjectType(typeOf(f)));
const listOf = (value) => [value].flat().filter((item) => item != null);

/** Follows every field of every object that one caller can get at, and keeps all that it is told. */
export class Crawler {
  /** Each object and error, as `[Type.field, its plain values]`. */
  readonly told: [string, Record<string, unknown>][] = [];
  readonly records: Records = new Map();
  /** The errors that are no answer: the server's own faults, and requests that it would not run. */
  readonly failures = new Set<string>();
  private readonly seen = new Set<string>();
  private readonly refused = new Set<RootField>();

  constructor(private readonly client: Client) {}

  /** Calls a root field and follows on from it. It gives the gist of the answer, without what differs on each call. */
  async call(root: RootField, args: object) {
    const paged = root.args.some(({ name }) => name === 'first');
    const body = await this.ask([root], { ...args, ...(paged && { first: REQUEST_LIMITS.pageSize }) });
    const result = body.data?.[root.name];
    const queue = this.note([root], body);
    const cursors = paged ? [undefined, ...(result?.edges ?? []).map(({ cursor }) => cursor)] : [];

    // A page is halved until the path is within the limit on cost.
    const follow = async (path: RootField[], from: number, first: number) => {
      const next = await this.ask(path, { ...args, ...(paged && { first, after: cursors[from] }) });
      if (first <= 1 || next.errors?.[0].extensions.limit !== 'cost') return void queue.push(...this.note(path, next));
      const half = Math.floor(first / 2);
      await follow(path, from, half);
      await follow(path, from + half, first - half);
    };
    // A mutation cannot be asked again. What it leaves behind is for the queries after it to follow.
    if (!isMutation(root)) for (const path of queue) await follow(path, 0, cursors.length - 1);

    const errors = [...(body.errors ?? []), ...(result?.errors ?? [])].map(({ message }) => message);
    return { errors, found: result?.totalCount ?? listOf(result).length };
  }

  /** A refused field that cannot be null takes its siblings with it, so they are asked for again without it. */
  private async ask(path: RootField[], args: object) {
    const root = path[0]!;
    const without = isMutation(root) ? this.refused : new Set<RootField>();
    for (;;) {
      const body = await this.client.send(operation(path, without), args);
      const before = without.size;
      for (const { message, path: at, extensions } of body.errors ?? []) {
        this.told.push([`${root.name} error`, { message }]);
        if (extensions.code === 'INTERNAL_SERVER_ERROR') this.failures.add(`${at?.join('.')}: ${message}`);
        const names = at?.filter((step) => typeof step === 'string').slice(1) ?? [];
        const field = names.reduce((outer, name) => typeOf(outer).getFields()[name], root);
        if (field !== root && isNonNullType(field.type)) [without, this.refused].forEach((set) => set.add(field));
      }
      if (without.size === before) return body;
    }
  }

  /** Keeps an answer, and gives the paths that lead on from objects not met before. */
  private note(path: RootField[], { data, errors }): RootField[][] {
    if (data === undefined) this.failures.add(`${path.map(({ name }) => name).join('.')}: ${errors[0].message}`);
    const onward = new Map<string, RootField[]>();
    const visit = (holder: object, holderType: string, holderKey: string, at: RootField[]) => {
      const [field, type] = [at.at(-1)!, typeOf(at.at(-1)!)];
      for (const object of listOf(holder[field.name])) {
        const edges = edgesOf(type);
        const values = Object.fromEntries(
          Object.entries(object).filter(([name]) => !edges.some((e) => e.name === name)),
        );
        // An object without an ID is known by what holds it.
        const key = `${holderType}.${field.name} ${JSON.stringify(values)} ${values.id ? '' : holderKey}`;
        if (at.length >= path.length && !this.seen.has(key)) {
          this.seen.add(key);
          this.told.push([`${holderType}.${field.name}`, values]);
          this.records.set(type.name, [...(this.records.get(type.name) ?? []), values]);
          if (at.length > path.length && edges.length > 0) onward.set(at.map(({ name }) => name).join(), at);
        }
        for (const edge of edges) visit(object, type.name, key, [...at, edge]);
      }
    };
    visit(data ?? {}, 'root', '', path.slice(0, 1));
    return [...onward.values()];
  }
}

export function isMutation(root: RootField) {
  return root.name in apiSchema.getMutationType()!.getFields();
}

/** Selects the objects at the end of a path, with those next to them. */
function operation([root, ...below]: RootField[], without: Set<RootField>) {
  const list = (items: string[]) => (items.length > 0 ? `(${items.join(', ')})` : '');
  const head = ({ name, args }: RootField) =>
    name + list(args.filter((arg) => arg.name in FIELD_ARGUMENTS).map((a) => `${a.name}: ${FIELD_ARGUMENTS[a.name]}`));
  const select = (type: GraphQLObjectType, levels: number): string => {
    const fields = Object.values(type.getFields()).filter((field) => !without.has(field));
    const parts = fields.map((field) => {
      if (!isObjectType(typeOf(field))) return head(field);
      return levels > 0 ? `${head(field)} ${select(typeOf(field), levels - 1)}` : '';
    });
    return `{ __typename ${parts.join(' ')} }`;
  };
  const end = select(typeOf(below.at(-1) ?? root!), isMutation(root!) ? 2 : 1);
  const selection = below.reduceRight((inner, field, i) => {
    const holder = select(typeOf(below[i - 1] ?? root!), 0);
    return `${holder.slice(0, -1)} ${head(field)} ${inner} }`;
  }, end);
  const args = root!.args.filter(({ defaultValue }) => defaultValue === undefined);
  const variables = list(args.map(({ name, type }) => `$${name}: ${String(type)}`));
  const field = root!.name + list(args.map(({ name }) => `${name}: $${name}`));
  return `${isMutation(root!) ? 'mutation' : 'query'} ${variables} { ${field} ${selection} }`;
}
