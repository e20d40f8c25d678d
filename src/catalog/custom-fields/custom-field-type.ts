import { describeUsers } from '../../references/describe-users.js';
import type { ItemType } from '../editing/item-type.js';
import { CustomField } from './custom-field.js';

export const CUSTOM_FIELDS: ItemType<CustomField> = {
  kind: 'CUSTOM_FIELD',
  entity: CustomField,
  key: 'code',
  blank: { code: undefined, label: null, type: undefined, allowedValues: [], public: false },
  searchable: (field) => [field.label ?? field.code, field.code],
  unpublishedFields: ['label', 'type', 'allowedValues'],
  isPublic: (field) => field.public,

  async check({ store, report }, edits) {
    for (const { key, before, after, path } of edits) {
      if (after.allowedValues.length > 0 && after.type !== 'TEXT' && after.type !== 'TEXT_LIST') {
        report.error('INVALID_INPUT', 'Only a text field can list allowed values.', [...path, 'allowedValues']);
      }
      const users = before && before.type !== after.type && (await describeUsers(store, 'CUSTOM_FIELD', key));
      if (users) report.error('IN_USE', `"${key}" has a value on ${users}, so its type is fixed.`, [...path, 'type']);
    }
  },
};
