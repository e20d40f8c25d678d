import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { itemResolver } from '../editing/item-resolver.js';
import { FeatureInput, FEATURES, FeatureUpdateInput } from './feature.js';

@InputType({ description: 'Which features to list.' })
class FeatureFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
}

export const FeatureResolver = itemResolver(FEATURES, {
  input: FeatureInput,
  updateInput: FeatureUpdateInput,
  filter: FeatureFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the name, code or description',
  sorts: { NAME: 'sortName', CODE: 'code', ...BY_TIME },
});
