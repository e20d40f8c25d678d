import { ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { PROSE } from '../../graphql/input-rules.js';
import { Json } from '../../graphql/scalars.js';
import type { ParameterType } from '../../pricing/index.js';

/** The checks on an expression's length name the position, so the field itself lets a longer one through. */
export const EXPRESSION = { maxLength: Infinity };

const ParameterTypeEnum = enumType<ParameterType>('ParameterType', 'What a parameter holds.', {
  NUMBER: 'A decimal, as a number or a string.',
  STRING: 'Text.',
  BOOLEAN: 'True or false.',
});

@ValueType('Parameter', 'Something that a line says about the product, such as a disk size, for a formula to read.')
export class Parameter {
  @Required(() => String, 'What formulas and lines call it, such as `disk_size`.') name!: string;
  @Required(() => ParameterTypeEnum, 'What it holds.') type!: ParameterType;
  @Optional(() => String, 'Its display name.') label?: string | null;
  @Optional(() => String, 'What it means.', PROSE) description?: string | null;
  @Optional(() => String, 'What a number counts, such as `GB`.') unit?: string | null;
  @Optional(() => Json, 'Its value where a line gives none.') defaultValue?: unknown;
  @Optional(() => [Json], 'The only values that a line may give. Any, unless listed.', { maxItems: 500 })
  allowedValues?: unknown[] | null;
}
