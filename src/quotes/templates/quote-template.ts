import { ID, InputType, ObjectType } from 'type-graphql';
import { Entity } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { narrowInputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { NOT_BLANK, PROSE } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import type { Beginning } from '../drafts/create-quote.js';

@Entity('quote_templates')
@ObjectType({
  description: 'The terms and lines of a quote, kept to start others from. It holds no buyer and no prices.',
})
export class QuoteTemplate extends EditableRecord {
  @Stored('text')
  @Required(() => String, 'Its display name, and the name of a quote that is given none.', NOT_BLANK)
  name!: string;
  @StoredOrNull('text') @Optional(() => String, 'When to use it.', PROSE) description!: string | null;
  @Stored('json') @Required(() => [String], 'The SKUs of its top-level lines.') skus!: string[];
  /** `startDate` is what the other dates are counted from. */
  @Stored('json') draft!: Beginning & { startDate: string };
}

@InputType({ description: 'Changes to a template. A field left out stays.' })
export class QuoteTemplateUpdateInput extends narrowInputOf(QuoteTemplate, ['name', 'description']) {
  @Optional(() => ID, 'A saved quote whose terms and lines replace those of the template.') quoteId?: string | null;
}

@InputType({ description: 'A template.' })
export class QuoteTemplateInput extends narrowInputOf(QuoteTemplate, ['description']) {
  @Required(() => String, 'Its display name.', NOT_BLANK) name!: string;
  @Required(() => ID, 'The saved quote to take the terms and lines from.') quoteId!: string;
}
