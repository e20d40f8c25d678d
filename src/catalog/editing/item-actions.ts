import type { FindOptionsWhere } from 'typeorm';
import type { Work } from '../../access/context.js';
import type { OperationRule } from '../../access/operations.js';
import { recordBatch } from '../../events/record-events.js';
import { editable, type EditableRecord, type ExpectedVersion } from '../../graphql/record.js';
import { describeUsers } from '../../references/describe-users.js';
import { forgetReferences } from '../../references/record-references.js';
import { NOUNS } from '../../references/reference.js';
import { isChange, keyOf, type Edit, type ItemType, type Located } from './item-type.js';
import { saveItems } from './save-items.js';

export const CATALOG_EDIT: OperationRule = { permission: 'catalog:write', reach: 'catalog' };
export const CATALOG_CREATION: OperationRule = { ...CATALOG_EDIT, idempotent: true };

export type SaveItems<Row> = (work: Work, inputs: Located<never>[]) => Promise<Edit<Row>[]>;

/** The mutations of one item. They take the same steps as an import of it. */
export class ItemActions<Row extends EditableRecord> {
  constructor(
    private readonly type: ItemType<Row>,
    private readonly save: SaveItems<Row> = (work, inputs) => saveItems(work, type, inputs),
  ) {}

  async create(work: Work, input: object): Promise<Row> {
    const { entity, key, kind } = this.type;
    const value = keyOf(this.type, input);
    if (await work.rows.one(entity, key, value)) {
      throw work.report.refusal(
        'ALREADY_EXISTS',
        `The ${NOUNS[kind]} "${value}" exists. Update it, or choose another ${key}.`,
        ['input', key],
      );
    }
    return this.saveOne(work, input);
  }

  async update(work: Work, id: string, input: object, expectedVersion: ExpectedVersion): Promise<Row> {
    const row = await this.find(work, id, expectedVersion);
    return this.saveOne(work, { ...input, [this.type.key]: row[this.type.key] });
  }

  async delete(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<void> {
    const { entity, kind, keptBecause } = this.type;
    const row = await this.find(work, id, expectedVersion);
    const key = String(row[this.type.key]);
    const users = await describeUsers(work.store, kind, key);
    const advice = 'status' in row ? 'Set its status to INACTIVE instead.' : 'Remove it there first.';
    const obstacle = keptBecause?.(row) ?? (users && `The ${NOUNS[kind]} "${key}" is used by ${users}. ${advice}`);
    if (obstacle) throw work.report.refusal('IN_USE', obstacle, ['id']);

    await work.store.delete(entity, { id } as FindOptionsWhere<Row>);
    await forgetReferences(work.store, kind, [key]);
    await this.type.afterDelete?.(work, row);
    await recordBatch(work, 'CATALOG_DELETED', [{ subject: { type: entity.name, id, name: key } }]);
  }

  private async find(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<Row> {
    return editable(
      await work.rows.one(this.type.entity, 'id', id),
      NOUNS[this.type.kind],
      expectedVersion,
      work.report,
    );
  }

  private async saveOne(work: Work, value: object): Promise<Row> {
    const [edit] = await this.save(work, [{ value: value as never, path: ['input'] }]);
    work.report.throwIfRefused();
    if (!edit) throw new Error('Input was left out without an error.');
    return isChange(edit) ? edit.after : (edit.before ?? edit.after);
  }
}
