import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import type { EditableRecord } from '../../graphql/record.js';
import { recordReferences } from '../../references/record-references.js';
import { outdateUsersOf } from '../publishing/outdate.js';
import { withdrawFromCopies } from '../publishing/withdraw.js';
import { auditEdits } from './audit-edits.js';
import { isChange, type Edit, type ItemType, type Located } from './item-type.js';
import { stageItems } from './stage-items.js';

/**
 * Creates or updates items by their key. They are written before they are checked, so that later input in the same
 * import can refer to them; an error takes the whole transaction back.
 */
export async function saveItems<Row extends EditableRecord>(
  work: Work,
  type: ItemType<Row>,
  inputs: readonly Located<object>[],
): Promise<Edit<Row>[]> {
  const { store } = work;
  const edits = await stageItems(work, type, inputs);
  const changed = edits.filter(isChange);
  await store.save(type.entity, pluck(changed, 'after'));
  await type.check?.(work, changed);

  const { uses } = type;
  if (uses) {
    const sources = changed.map(({ key, before, after }) => ({ key, name: key, targets: uses(after), isNew: !before }));
    await recordReferences(store, type.kind, sources);
  }
  const shown = changed.filter(
    ({ before, changes }) => !before || changes.some(({ name }) => !type.unpublishedFields?.includes(name)),
  );
  await outdateUsersOf(store, type.kind, pluck(shown, 'key'));
  const hidden = changed.filter(({ before, after }) => before && type.isPublic?.(before) && !type.isPublic(after));
  await withdrawFromCopies(store, type.kind, pluck(hidden, 'key'));
  await auditEdits(work, type.entity, changed);
  return edits;
}
