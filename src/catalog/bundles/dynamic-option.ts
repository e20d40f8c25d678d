import { Int } from 'type-graphql';
import { ValueType } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { between, NOT_BLANK } from '../../graphql/input-rules.js';
import { Decimal } from '../../graphql/scalars.js';
import { LIMITS } from '../../pricing/index.js';
import { ProductSelection } from '../products/product-selection.js';

@ValueType('DynamicOption', 'Lets a bundle take any product that matches a filter.')
export class DynamicOption {
  @Required(() => String, 'Its display name, such as `Databases`.', NOT_BLANK) name!: string;
  @Required(() => ProductSelection, 'The products that it admits.') filter!: ProductSelection;
  @Optional(() => Int, 'How many different products one bundle may take through it.', between(1, LIMITS.lines))
  maxProducts?: number | null;
  @Optional(() => Boolean, "Whether their quantities are multiplied by the bundle's.") linkToBundleQuantity?: boolean;
  @Optional(() => Decimal, 'The quantity of each where a line gives none. 1 unless set.')
  defaultQuantity?: string | null;
  @Optional(() => Decimal, 'The least quantity of each.') minQuantity?: string | null;
  @Optional(() => Decimal, 'The greatest quantity of each.') maxQuantity?: string | null;
  @Optional(() => Boolean, 'Whether a line may give another quantity. True unless set.') quantityEditable?: boolean;
  @Optional(() => [String], 'Tags that apply to them in this bundle.', { maxItems: LIMITS.tagsPerLine })
  priceTagCodes?: string[];
}
