import { TimeUnitEnum } from '../../catalog/enums.js';
import type { UnitInput } from '../../catalog/units/unit.js';
import { groupBy } from '../../db/collections.js';
import { Misread, quoted, type Place } from '../findings.js';

/** The unit of a price for which nothing names one. */
export const PLAIN_UNIT = 'Each';

/** A sign in a key may mean something, so only case and spaces are passed over. */
export const looseKey = (key: string): string => key.normalize('NFKC').toLowerCase().replace(/\s/g, '');

/** The units that a sheet's rows can name. A sheet cannot describe a unit, so a new one is made from its name. */
export class SheetUnits {
  readonly created: { unit: UnitInput; place: Place }[] = [];
  private readonly units: Map<string, UnitInput>;
  private readonly byLooseKey: Map<string, UnitInput[]>;
  private readonly createsAny: boolean;

  constructor(stored: readonly UnitInput[], createUnits = false) {
    this.units = new Map(stored.map((unit) => [unit.name, unit]));
    this.byLooseKey = groupBy(stored, ({ name }) => looseKey(name));
    // Where there are units, an unknown one is more likely a typing error.
    this.createsAny = createUnits || stored.length === 0;
  }

  /** The name as the catalog writes it. */
  named(name: string, place: Place, mayCreate = this.createsAny): string | Misread {
    if (this.units.has(name)) return name;
    const [alike, another] = this.byLooseKey.get(looseKey(name)) ?? [];
    if (alike && !another) return alike.name;
    if (!mayCreate) return new Misread(`There is no unit ${quoted(name)}. Correct the name, or use --create-units.`);
    const unit = unitCalled(name);
    this.units.set(name, unit);
    if (!alike) this.byLooseKey.set(looseKey(name), [unit]);
    this.created.push({ unit, place });
    return name;
  }

  hasPeriod(name: string): boolean {
    return this.units.get(name)?.termDimension != null;
  }
}

/** `User/Month` counts users for a month. */
function unitCalled(name: string): UnitInput {
  const [, counted = '', period = ''] = /^(.+)(?:\/| per )(.+)$/i.exec(name) ?? [];
  const termDimension = Object.values(TimeUnitEnum).find((unit) => unit === period.trim().toUpperCase());
  return termDimension ? { name, quantityDimension: counted.trim(), termDimension } : { name, quantityDimension: name };
}
