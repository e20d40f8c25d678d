import { expect, test } from 'vitest';
import { flagName, IMPORT_FLAGS } from '../../src/catalog-files/flags.js';
import { describePath } from '../../src/console/areas/catalog/files/describe-field.js';
import { FLAGS, flagsIn, withSettingNames } from '../../src/console/areas/catalog/files/flags.js';

test('every flag of an import has a setting', () => {
  expect(['dry-run', ...Object.keys(FLAGS)].sort()).toEqual(Object.keys(IMPORT_FLAGS).map(flagName).sort());
});

test.each([
  ['Use --decimal point or --decimal comma.', 'Use the setting “Decimal mark”.', 'decimal'],
  ['Give it in a uom column, or like --unit User/Month.', 'Give it in a uom column, or the setting “Unit”.', 'unit'],
  [
    'No column "--unit": use --ignore-column "--unit".',
    'No column "--unit": use the setting “Columns to leave out”.',
    'ignore-column',
  ],
])('%s names a setting', (message, shown, flag) => {
  expect(withSettingNames(message)).toBe(shown);
  expect(flagsIn(message)).toEqual([flag]);
});

test('a path is put in words, whatever its labels hold', () => {
  expect(describePath('options[A.1].maxQuantity')).toBe('Option A.1 › Max quantity');
});
