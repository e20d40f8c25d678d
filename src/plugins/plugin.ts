import { InputType, Int, ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { Stored, StoredOrNull } from '../db/columns.js';
import { inputOf } from '../graphql/derived-types.js';
import { enumType, Optional, Required } from '../graphql/fields.js';
import { NOT_BLANK, PROSE } from '../graphql/input-rules.js';
import { EditableRecord } from '../graphql/record.js';

export const PluginTypeEnum = enumType('PluginType', 'What a plugin prices.', {
  CHANGE_ORDER: 'Amendments, renewals among them.',
  NEW_QUOTE: 'Quotes for new contracts.',
});
export type PluginType = keyof typeof PluginTypeEnum;

export const PluginTriggerEnum = enumType('PluginTrigger', 'When a plugin runs.', {
  BEFORE_CALCULATION: "It sets a line's prices or tags, and sees what earlier plugins set.",
  AFTER_CALCULATION: 'It overrides calculated results. The last plugin to override one wins.',
});
export type PluginTrigger = keyof typeof PluginTriggerEnum;

export const CODE = { ...NOT_BLANK, maxLength: 100_000 };

@Entity('plugins')
@ObjectType({ description: 'A script that takes part in pricing.' })
export class Plugin extends EditableRecord {
  @Stored('text') @Required(() => String, 'Its name in waterfalls, which buyers see.', NOT_BLANK) name!: string;
  @StoredOrNull('text') @Optional(() => String, 'What it is for.', PROSE) description!: string | null;
  @Stored('text') @Required(() => PluginTypeEnum, '`CHANGE_ORDER` by default.') type!: PluginType;
  @Stored('text') @Required(() => PluginTriggerEnum, 'When it runs.') trigger!: PluginTrigger;
  @Stored('text') @Required(() => String, 'JavaScript. Its syntax is checked when it is saved.', CODE) code!: string;
  @Stored('integer')
  @Required(() => Int, 'Lower runs first, and equals in the order that they were made. 0 by default.')
  sequence!: number;
  @Stored('boolean') @Required(() => Boolean, 'Only an active plugin runs. True by default.') active!: boolean;
}

/** What it takes to run one, saved or not. */
export type Runnable = Pick<Plugin, 'id' | 'name' | 'trigger' | 'code'>;

@InputType({ description: 'A pricing plugin.' })
export class PluginInput extends inputOf(Plugin, { required: ['name', 'trigger', 'code'] }) {}

@InputType({ description: 'Changes to a plugin. A field left out stays, and null resets it.' })
export class PluginUpdateInput extends inputOf(Plugin) {}
