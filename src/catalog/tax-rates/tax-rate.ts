import { InputType, ObjectType } from 'type-graphql';
import { Entity, Index } from 'typeorm';
import { Stored, StoredOrNull } from '../../db/columns.js';
import { inputOf } from '../../graphql/derived-types.js';
import { Optional, Required } from '../../graphql/fields.js';
import { COUNTRY, KEY, NOT_BLANK, rule } from '../../graphql/input-rules.js';
import { EditableRecord } from '../../graphql/record.js';
import { Decimal } from '../../graphql/scalars.js';
import { compareDecimals } from '../../pricing/index.js';
import type { ItemType } from '../editing/item-type.js';

const PERCENT = rule<string>(
  (percent) => compareDecimals(percent, '0') >= 0 && compareDecimals(percent, '100') <= 0,
  () => 'Give a percentage from 0 to 100.',
);

@Entity('tax_rates')
@Index('tax_rates_code', ['tenantId', 'code'], { unique: true })
@Index('tax_rates_tax_code', ['tenantId', 'taxCode'])
@ObjectType({
  description: "The tax on one class of product in one place. The closest match to the buyer's address applies.",
})
export class TaxRate extends EditableRecord {
  @Stored('text')
  @Required(() => String, 'Its tax code and place, such as `STD@US-CA`, `STD@DE` or `STD@*`.')
  code!: string;
  @Stored('text') @Required(() => String, 'The `taxCode` of the products that it taxes.', KEY) taxCode!: string;
  @StoredOrNull('text')
  @Optional(() => String, 'An ISO 3166 code. Without one, the rate applies everywhere.', COUNTRY)
  country!: string | null;
  @StoredOrNull('text')
  @Optional(() => String, 'A state or province of that country, such as `CA`. Case does not count.', {
    ...KEY,
    maxLength: 64,
  })
  region!: string | null;
  @Stored('decimal') @Required(() => Decimal, 'The percentage.', PERCENT) percent!: string;
  @StoredOrNull('text') @Optional(() => String, 'Its display name, such as `VAT`.', NOT_BLANK) name!: string | null;
}

@InputType({ description: 'A tax rate.' })
export class TaxRateInput extends inputOf(TaxRate, { required: ['taxCode', 'percent'], omit: ['code'] }) {}

@InputType({ description: 'Changes to a tax rate. A field left out stays, and null resets it.' })
export class TaxRateUpdateInput extends inputOf(TaxRate, { omit: ['code', 'taxCode', 'country', 'region'] }) {}

export const TAX_RATES: ItemType<TaxRate> = {
  kind: 'TAX_RATE',
  entity: TaxRate,
  key: 'code',
  keyOf: ({ taxCode, country, region }) =>
    `${taxCode}@${country ?? '*'}${region == null ? '' : `-${region.toUpperCase()}`}`,
  blank: { code: undefined, taxCode: undefined, country: null, region: null, percent: undefined, name: null },
  searchable: (rate) => [rate.code, rate.name],

  check({ report }, edits) {
    for (const { after, path } of edits) {
      if (after.region !== null && after.country === null)
        report.error('MISSING_PARAMETER', 'A region needs its country.', [...path, 'country']);
    }
  },
};
