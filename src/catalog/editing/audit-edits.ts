import type { Work } from '../../access/context.js';
import type { EventType } from '../../events/event-types.js';
import { recordBatch } from '../../events/record-events.js';
import type { Edit } from './item-type.js';

/** Puts new and changed items on the audit trail. Refused input is about to be taken back, so it is skipped. */
export async function auditEdits(
  work: Work,
  { name: type }: { name: string },
  edits: readonly Edit<{ id: string }>[],
): Promise<void> {
  if (work.report.errors.length > 0) return;
  const record = (event: EventType, some: Edit<{ id: string }>[]): Promise<void> =>
    recordBatch(
      work,
      event,
      some.map(({ key, after, changes }) => ({ subject: { type, id: after.id, name: key }, changes })),
    );
  await record(
    'CATALOG_CREATED',
    edits.filter(({ before }) => !before),
  );
  await record(
    'CATALOG_UPDATED',
    edits.filter(({ before }) => before),
  );
}

export function auditItems(
  work: Work,
  event: EventType,
  { name: type }: { name: string },
  items: readonly ({ id: string } & ({ sku: string } | { code: string }))[],
): Promise<void> {
  return recordBatch(
    work,
    event,
    items.map((item) => ({ subject: { type, id: item.id, name: 'sku' in item ? item.sku : item.code } })),
  );
}
