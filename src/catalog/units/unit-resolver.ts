import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import type { TimeUnit } from '../../pricing/index.js';
import { itemResolver } from '../editing/item-resolver.js';
import { TimeUnitEnum } from '../enums.js';
import { UNITS } from './unit-type.js';
import { UnitInput, UnitUpdateInput } from './unit.js';

@InputType({ description: 'Which units to list.' })
class UnitFilter {
  @Optional(() => [String], 'Any of these quantity dimensions.', ANY_OF) quantityDimension?: string[];
  @Optional(() => [TimeUnitEnum], 'Any of these periods.', ANY_OF) termDimension?: TimeUnit[];
}

export const UnitResolver = itemResolver(UNITS, {
  input: UnitInput,
  updateInput: UnitUpdateInput,
  filter: UnitFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the name or the quantity dimension',
  sorts: { NAME: 'sortName', ...BY_TIME },
});
