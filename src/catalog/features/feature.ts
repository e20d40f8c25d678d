import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { KEY, NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import type { ItemType } from '../editing/item-type.js';

@Entity('features')
@Index('features_code', ['tenantId', 'code'], { unique: true })
@ObjectType({ description: 'A capability that products list. In a bundle, it can head a group of options.' })
export class Feature extends EditableRecord {
  @Stored('text') @Required(() => String, 'Unique.', KEY) code!: string;
  @Stored('text') @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it gives the buyer.', PROSE) description!: string | null;
}

@InputType({ description: 'A feature.' })
export class FeatureInput extends inputOf(Feature, { required: ['code', 'name'] }) {}

@InputType({ description: 'Changes to a feature. A field left out stays, and null resets it.' })
export class FeatureUpdateInput extends inputOf(Feature, { omit: ['code'] }) {}

export const FEATURES: ItemType<Feature> = {
  kind: 'FEATURE',
  entity: Feature,
  key: 'code',
  blank: { code: undefined, name: undefined, description: null },
  searchable: (feature) => [feature.name, feature.code, feature.description],
};
