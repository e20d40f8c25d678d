import type { FindOptionsWhere } from 'typeorm';
import type { Work } from '../access/context.js';
import type { EntityClass } from '../db/row.js';
import { searchColumns } from '../db/search.js';
import { differences } from '../graphql/field-change.js';
import { editable, merge, stamp, type Content, type EditableRecord, type ExpectedVersion } from '../graphql/record.js';
import { recordEvent } from './record-events.js';

/** A record that an administrator keeps, such as an approval rule. Every change to it is audited. */
export interface SettingType<Row extends EditableRecord> {
  entity: EntityClass<Row>;
  noun: string;
  /** The values of a new one. Undefined marks a field that is required. */
  blank: (work: Work) => { [Field in keyof Content<Row>]-?: Content<Row>[Field] | undefined };
  nameOf: (row: Content<Row>) => string;
  /** Fields whose values stay out of the audit trail, being secret or bulky. */
  unaudited?: readonly string[];
  check?: (work: Work, row: Row, before: Row | undefined) => Promise<void> | void;
}

export async function findSetting<Row extends EditableRecord>(
  work: Work,
  type: SettingType<Row>,
  id: string,
  expectedVersion: ExpectedVersion,
): Promise<Row> {
  return editable(
    await work.store.findOne(type.entity, { id } as FindOptionsWhere<Row>),
    type.noun,
    expectedVersion,
    work.report,
  );
}

/** Creates one, or lays the input over the one given. Its mutation must have the `tenant` reach, as nothing here locks. */
export async function saveSetting<Row extends EditableRecord>(
  work: Work,
  type: SettingType<Row>,
  before: Row | undefined,
  input: object,
): Promise<Row> {
  const { store, report } = work;
  const blank = type.blank(work) as Content<Row>;
  const content = merge(blank, before, input);
  const missing = Object.entries<unknown>(content).filter(([, value]) => value === undefined);
  for (const [name] of missing) report.error('MISSING_PARAMETER', `The ${type.noun} needs a ${name}.`, ['input', name]);
  if (missing.length > 0) report.throwIfRefused();

  const name = type.nameOf(content);
  const row = { ...content, ...stamp(before, work), ...searchColumns(name) } as Row;
  await type.check?.(work, row, before);
  report.throwIfRefused();
  const changes = differences(before ?? {}, row, Object.keys(blank)).map((change) =>
    type.unaudited?.includes(change.name) ? { name: change.name, before: null, after: null } : change,
  );
  if (before && changes.length === 0) return before;

  await store.save(type.entity, [row]);
  await recordEvent(work, before ? 'SETTING_UPDATED' : 'SETTING_CREATED', {
    subject: { type: type.entity.name, id: row.id, name },
    changes,
  });
  return row;
}

export async function deleteSetting<Row extends EditableRecord>(
  work: Work,
  type: SettingType<Row>,
  row: Row,
): Promise<void> {
  await work.store.delete(type.entity, { id: row.id } as FindOptionsWhere<Row>);
  await recordEvent(work, 'SETTING_DELETED', {
    subject: { type: type.entity.name, id: row.id, name: type.nameOf(row) },
  });
}
