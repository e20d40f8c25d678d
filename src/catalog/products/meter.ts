import { ValueType } from '../../graphql/derived-types.js';
import { enumType, Optional, Required } from '../../graphql/fields.js';
import { KEY } from '../../graphql/input-rules.js';
import type * as pricing from '../../pricing/index.js';
import { EXPRESSION } from '../formulas/parameter.js';

const MeterAggregationEnum = enumType<pricing.MeterAggregation>(
  'MeterAggregation',
  "How a meter makes one figure of a period's events.",
  {
    SUM: 'It adds their quantities.',
    COUNT: 'It counts them.',
    MAX: 'It takes the largest quantity.',
  },
);

@ValueType('Meter', "One way of measuring a usage product's events. A product's meters add up.")
export class Meter implements pricing.Meter {
  @Required(() => String, 'Unique in its product.', KEY) name!: string;
  @Optional(() => MeterAggregationEnum, '`SUM` unless given.') aggregation?: pricing.MeterAggregation | null;
  @Optional(
    () => String,
    'Which events it takes: a condition on their `quantity` and properties, such as `region == "eu"`.',
    EXPRESSION,
  )
  where?: string | null;
}
