import { describeUsers } from '../../references/describe-users.js';
import type { ItemType } from '../editing/item-type.js';
import { Unit } from './unit.js';

export const UNITS: ItemType<Unit> = {
  kind: 'UNIT',
  entity: Unit,
  key: 'name',
  blank: { name: undefined, quantityDimension: undefined, termDimension: null, decimalScale: 0, roundingMode: 'UP' },
  searchable: (unit) => [unit.name, unit.quantityDimension],

  // Another period would turn every monthly price in the unit into, say, a yearly one.
  async check({ store, report }, edits) {
    for (const { key, before, after, path } of edits) {
      const users = before && before.termDimension !== after.termDimension && (await describeUsers(store, 'UNIT', key));
      if (users)
        report.error('IN_USE', `The unit "${key}" is used by ${users}, so its period is fixed. Create another unit.`, [
          ...path,
          'termDimension',
        ]);
    }
  },
};
