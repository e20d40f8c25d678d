import type { Catalog } from '../model/catalog.js';
import type { Circumstances } from '../model/request.js';
import type { IsoDate } from '../model/values.js';
import type { Fields } from '../request/fields.js';
import type { Amending } from './amending.js';
import type { SubscriptionId } from './contract-of.js';

/** What an amendment draws on, beside the contract. The catalog prices what is added or renewed. */
export interface Surroundings extends Circumstances {
  catalog: Catalog;
  idOf: SubscriptionId;
}

/** What making one change works with. */
export interface Step extends Surroundings {
  contract: Amending;
  /** When the change takes effect. */
  date: IsoDate;
  /** The change, for reading its numbers and reporting on it. */
  fields: Fields;
}
