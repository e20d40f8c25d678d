import type { Work } from '../../access/context.js';
import { pluck } from '../../db/collections.js';
import { describeUsers } from '../../references/describe-users.js';
import { recordReferences } from '../../references/record-references.js';
import { auditEdits } from '../editing/audit-edits.js';
import { isChange, locate, type Edit, type Located } from '../editing/item-type.js';
import { stageItems } from '../editing/stage-items.js';
import { followOfferings } from '../publishing/follow-offerings.js';
import { checkOfferings, targetsOfOffering } from './check-offering.js';
import { Offering, OFFERINGS, type OfferingInput } from './offering.js';
import type { RateInput } from './rate.js';
import { rateContent, ratesChanged, stageRates, writeRates, type StagedRates } from './stage-rates.js';

/** Input for one offering. A list of rates replaces the old one, which stays if the list is left out. */
export interface OfferingChange extends Located<Omit<OfferingInput, 'rates'>> {
  rates?: Located<RateInput>[];
}

export interface OfferingEdit extends Edit<Offering> {
  rates: StagedRates;
}

export function toOfferingChange({ value: { rates, ...value }, path }: Located<OfferingInput>): OfferingChange {
  return { value, path, rates: rates === undefined ? undefined : locate(rates, [...path, 'rates']) };
}

/** Creates or updates offerings by code, with their rates. */
export async function saveOfferings(work: Work, inputs: readonly OfferingChange[]): Promise<OfferingEdit[]> {
  const { store } = work;
  const ratesAt = new Map(inputs.map(({ path, rates }) => [path, rates]));
  const edits = await Promise.all(
    (await stageItems(work, OFFERINGS, inputs)).map((edit) => withRates(work, edit, ratesAt.get(edit.path))),
  );
  const changed = edits.filter(isChange);
  const toCheck = changed.map(({ after, rates, path }) => ({ offering: after, rates: rates.after, path }));
  for (const edit of changed) await checkLock(work, edit);
  await checkOfferings(work, toCheck);

  for (const { after } of changed) if (after.publishStatus === 'PUBLISHED') after.publishStatus = 'OUTDATED';
  await store.save(Offering, pluck(changed, 'after'));
  await writeRates(work, pluck(changed, 'rates'));
  await recordReferences(
    store,
    'OFFERING',
    toCheck.map((each) => ({ key: each.offering.code, name: each.offering.code, targets: targetsOfOffering(each) })),
  );
  await followOfferings(
    store,
    toCheck.map(({ offering, rates }) => ({ offering, rates: pluck(rates, 'value') })),
  );
  await auditEdits(work, Offering, changed);
  return edits;
}

async function withRates(
  work: Work,
  edit: Edit<Offering>,
  inputs: Located<RateInput>[] | undefined,
): Promise<OfferingEdit> {
  const rates = await stageRates(work, edit.after, inputs, [...edit.path, 'rates']);
  if (!edit.before || !ratesChanged(rates)) return { ...edit, rates };
  const change = {
    name: 'rates',
    before: rates.before.map(rateContent),
    after: rates.after.map(({ value }) => rateContent(value)),
  };
  return { ...edit, rates, changes: [...edit.changes, change] };
}

/** Quotes and rates were made for the products that the offering had, so no other may join them. */
async function checkLock({ store, report }: Work, { key, before, after, rates, path }: OfferingEdit): Promise<void> {
  const added = after.items.findIndex(({ sku }) => !before?.items.some((item) => item.sku === sku));
  if (!before || added < 0) return;
  // A draft's rates cannot be quoted yet, and a clone starts as one so that it can be added to.
  const lasting =
    before.status !== 'DRAFT' &&
    rates.after.find(
      ({ value }) =>
        value.status === 'ACTIVE' &&
        rates.before.some(({ code, status }) => code === value.code && status === 'ACTIVE'),
    );
  const users = await describeUsers(store, 'OFFERING', key);
  const reason = users ? `is used by ${users}` : lasting && `has the active rate "${lasting.value.code}"`;
  if (reason)
    report.error(
      'OFFERING_LOCKED',
      `The offering "${key}" ${reason}, so no product can be added. Clone it with offeringClone.`,
      [...path, 'items', added, 'sku'],
    );
}
