import { InputType } from 'type-graphql';
import { ANY_OF, BY_TIME } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { itemResolver } from '../editing/item-resolver.js';
import { TAX_RATES, TaxRateInput, TaxRateUpdateInput } from './tax-rate.js';

@InputType({ description: 'Which tax rates to list.' })
class TaxRateFilter {
  @Optional(() => [String], 'Any of these tax codes.', ANY_OF) taxCode?: string[];
  @Optional(() => [String], 'Any of these countries.', ANY_OF) country?: string[];
}

export const TaxRateResolver = itemResolver(TAX_RATES, {
  input: TaxRateInput,
  updateInput: TaxRateUpdateInput,
  filter: TaxRateFilter,
  criteria: (equal) => ({ equal }),
  searches: 'the code or the name',
  sorts: { CODE: 'code', PERCENT: 'percent', ...BY_TIME },
});
