import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { itemResolver } from '../editing/item-resolver.js';
import { CUSTOM_FIELDS } from './custom-field-type.js';
import { CustomFieldInput, CustomFieldTypeEnum, CustomFieldUpdateInput, type CustomFieldType } from './custom-field.js';

@InputType({ description: 'Which custom fields to list.' })
class CustomFieldFilter {
  @Optional(() => [CustomFieldTypeEnum], 'Any of these types.', ANY_OF) type?: CustomFieldType[];
  @Optional(() => Boolean, 'Only public ones, or only private ones.') public?: boolean;
}

export const CustomFieldResolver = itemResolver(CUSTOM_FIELDS, {
  input: CustomFieldInput,
  updateInput: CustomFieldUpdateInput,
  filter: CustomFieldFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the label or the code',
  sorts: { CODE: 'code', LABEL: 'sortName', ...BY_TIME },
});
