import { Args, Ctx, Resolver, type ClassType } from 'type-graphql';
import type { Work } from '../access/context.js';
import { Action, Lookup, Read } from '../access/operations.js';
import type { Permission } from '../access/roles.js';
import type { ColumnName } from '../db/row.js';
import { BY_TIME, connectionType, listArgs, paginate, type Connection, type ListArgs } from '../graphql/connection.js';
import { RequiredArg } from '../graphql/fields.js';
import { DeletePayload, payloadType, type Outcome } from '../graphql/payload.js';
import { ExpectedVersionArg, IdArg, type EditableRecord, type ExpectedVersion } from '../graphql/record.js';
import { deleteSetting, findSetting, saveSetting, type SettingType } from './save-setting.js';

interface SettingApi<Row, Filter> {
  read: Permission;
  write: Permission;
  /** `catalog` for a setting that is read through the catalog's cache. */
  reach?: 'catalog';
  /** Further orders of the list, each with its column. */
  sorts?: Record<string, ColumnName<Row>>;
  /** The name of the list, such as `approvalRules`. */
  plural: string;
  filter: new () => Filter;
  input: ClassType;
  updateInput: ClassType;
  /** Where the payload is shared or has more fields. */
  payload?: ClassType;
  /** In place of saving the input as it is. It returns the payload's fields. */
  save?: (work: Work, before: Row | undefined, input: never) => Promise<object>;
  /** Runs before a deletion, to refuse it or to clear up. */
  beforeDelete?: (work: Work, row: Row) => Promise<void>;
}

/** The five root fields of a setting, such as `approvalRule`, `approvalRules`, and its create, update and delete. */
export function settingResolver<Row extends EditableRecord, Filter extends object>(
  type: SettingType<Row>,
  api: SettingApi<Row, Filter>,
): ClassType {
  const { entity, noun } = type;
  const field = entity.name.charAt(0).toLowerCase() + entity.name.slice(1);
  const write = { permission: api.write, reach: api.reach ?? 'tenant' } as const;
  const Page = connectionType(entity.name, entity);
  const PageArgs = listArgs<EditableRecord, Filter>(entity.name, {
    filter: api.filter,
    searches: 'the name',
    sorts: { ...(api.sorts as object), NAME: 'sortName', ...BY_TIME },
  });
  const SettingPayload = api.payload ?? payloadType(entity, field, noun);
  const save =
    api.save ?? (async (work, before, input: object) => ({ [field]: await saveSetting(work, type, before, input) }));

  @Resolver()
  class SettingResolver {
    @Lookup(() => entity, { name: field, permission: api.read }, `One ${noun}.`)
    one(@Ctx() { rows }: Work, @IdArg(noun) id: string): Promise<Row | null> {
      return rows.one(entity, 'id', id);
    }

    @Read(() => Page, { name: api.plural, permission: api.read }, `A page of every ${noun}.`)
    page(@Ctx() { store }: Work, @Args(() => PageArgs) args: ListArgs<Row, Filter>): Promise<Connection<Row>> {
      return paginate(store.list(entity, { equal: { ...args.filter }, search: args.search }), args);
    }

    @Action(() => SettingPayload, { ...write, name: `${field}Create`, idempotent: true }, `Adds one ${noun}.`)
    create(
      @Ctx() work: Work,
      @RequiredArg('input', () => api.input, `The new ${noun}.`) input: never,
    ): Promise<object> {
      return save(work, undefined, input);
    }

    @Action(() => SettingPayload, { ...write, name: `${field}Update` }, `Changes one ${noun}.`)
    async update(
      @Ctx() work: Work,
      @IdArg(noun) id: string,
      @RequiredArg('input', () => api.updateInput, 'The changes.') input: never,
      @ExpectedVersionArg() expectedVersion: ExpectedVersion,
    ): Promise<object> {
      return save(work, await findSetting(work, type, id, expectedVersion), input);
    }

    @Action(() => DeletePayload, { ...write, name: `${field}Delete` }, `Deletes one ${noun}.`)
    async delete(
      @Ctx() work: Work,
      @IdArg(noun) id: string,
      @ExpectedVersionArg() expectedVersion: ExpectedVersion,
    ): Outcome<DeletePayload> {
      const row = await findSetting(work, type, id, expectedVersion);
      await api.beforeDelete?.(work, row);
      await deleteSetting(work, type, row);
      return { deletedId: id };
    }
  }
  return SettingResolver;
}
