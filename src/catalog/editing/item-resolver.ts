import { Args, Ctx, ID, Resolver, type ClassType } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, Lookup, Read } from '../../access/operations.js';
import type { Criteria } from '../../db/listing.js';
import {
  connectionType,
  listArgs,
  paginate,
  type Connection,
  type ListArgs,
  type ListOptions,
} from '../../graphql/connection.js';
import { OptionalArg, RequiredArg } from '../../graphql/fields.js';
import { DeletePayload, payloadType, type Outcome } from '../../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type EditableRecord, type ExpectedVersion } from '../../graphql/record.js';
import { NOUNS } from '../../references/reference.js';
import { CATALOG_CREATION, CATALOG_EDIT, ItemActions, type SaveItems } from './item-actions.js';
import type { ItemType } from './item-type.js';

interface ItemApi<Row, Filter> extends ListOptions<Row, Filter> {
  input: ClassType;
  updateInput: ClassType;
  /** Where other mutations share it. Otherwise one is made. */
  payload?: ClassType;
  criteria: (filter: Partial<Filter>) => Criteria<Row>;
  save?: SaveItems<Row>;
}

/** The five root fields that every kind of item has, such as `unit`, `units`, `unitCreate`, `unitUpdate` and `unitDelete`. */
export function itemResolver<Row extends EditableRecord, Filter extends object>(
  type: ItemType<Row>,
  api: ItemApi<Row, Filter>,
): ClassType {
  const { entity, key } = type;
  const { name } = entity;
  const field = name.charAt(0).toLowerCase() + name.slice(1);
  const noun = NOUNS[type.kind];
  const one = `${/^[aeio]/.test(noun) ? 'an' : 'a'} ${noun}`;
  const actions = new ItemActions(type, api.save);
  const Page = connectionType(name, entity);
  const PageArgs = listArgs(name, api);
  const ItemPayload = api.payload ?? payloadType(entity, field, noun);

  @Resolver()
  class ItemResolver {
    @Lookup(() => entity, { name: field, permission: 'catalog:read' }, `One ${noun}, by ID or by ${key}.`)
    one(
      @Ctx() { catalog, report }: Work,
      @OptionalArg('id', () => ID, 'Its ID.') id?: string | null,
      @OptionalArg(key, () => String, `Its ${key}, where the ID is not given.`) value?: string | null,
    ): Promise<Row | null> {
      if (id == null && value == null) throw report.refusal('MISSING_PARAMETER', `Give an id or a ${key}.`, ['id']);
      return id == null ? catalog.one(entity, key, value) : catalog.one(entity, 'id', id);
    }

    @Read(() => Page, { name: `${field}s`, permission: 'catalog:read' }, `A page of ${noun}s.`)
    page(@Ctx() { store }: Work, @Args(() => PageArgs) args: ListArgs<Row, Filter>): Promise<Connection<Row>> {
      return paginate(store.list(entity, { ...api.criteria(args.filter ?? {}), search: args.search }), args);
    }

    @Action(() => ItemPayload, { ...CATALOG_CREATION, name: `${field}Create` }, `Adds ${one}.`)
    async create(
      @Ctx() work: Work,
      @RequiredArg('input', () => api.input, `The new ${noun}.`) input: object,
    ): Promise<object> {
      return { [field]: await actions.create(work, input) };
    }

    @Action(() => ItemPayload, { ...CATALOG_EDIT, name: `${field}Update` }, `Changes ${one}.`)
    async update(
      @Ctx() work: Work,
      @IdArg(noun) id: string,
      @RequiredArg('input', () => api.updateInput, 'The changes.') input: object,
      @ExpectedVersionArg() expectedVersion: ExpectedVersion,
    ): Promise<object> {
      return { [field]: await actions.update(work, id, input, expectedVersion) };
    }

    @Action(() => DeletePayload, { ...CATALOG_EDIT, name: `${field}Delete` }, `Deletes ${one} that nothing uses.`)
    async delete(
      @Ctx() work: Work,
      @IdArg(noun) id: string,
      @ExpectedVersionArg() expectedVersion: ExpectedVersion,
    ): Outcome<DeletePayload> {
      await actions.delete(work, id, expectedVersion);
      return { deletedId: id };
    }
  }
  return ItemResolver;
}
