import { InputType, Int, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { between, KEY } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import type { QuantityRounding, TimeUnit } from '../../pricing/index.js';
import { TimeUnitEnum } from '../enums.js';

const QuantityRoundingEnum = enumType<QuantityRounding>('QuantityRounding', 'How a quantity is rounded.', {
  UP: 'Away from zero.',
  DOWN: 'Toward zero.',
  NEAREST: 'To the nearer value, and a half up.',
});

@Entity('units')
@Index('units_name', ['tenantId', 'name'], { unique: true })
@ObjectType({ description: 'A unit of measure: what a price counts, and for how long.' })
export class Unit extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique, such as `User/Month`.', KEY) name!: string;
  @Stored('text') @Required(() => String, 'What is counted, such as `User`.', KEY) quantityDimension!: string;
  @StoredOrNull('text')
  @Optional(() => TimeUnitEnum, 'The period that a price in this unit pays for.')
  termDimension!: TimeUnit | null;
  @Stored('integer')
  @Required(() => Int, 'The decimals that a quantity keeps. 0 by default.', between(0, 8))
  decimalScale!: number;
  @Stored('text')
  @Required(() => QuantityRoundingEnum, 'How a quantity gets to that many decimals. `UP` by default.')
  roundingMode!: QuantityRounding;
}

@InputType({ description: 'A unit of measure.' })
export class UnitInput extends inputOf(Unit, { required: ['name', 'quantityDimension'] }) {}

@InputType({ description: 'Changes to a unit. A field left out stays, and null resets it.' })
export class UnitUpdateInput extends inputOf(Unit, { omit: ['name'] }) {}
