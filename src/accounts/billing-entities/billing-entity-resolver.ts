import { InputType } from 'type-graphql';
import { saveSetting, type SettingType } from '../../events/save-setting.js';
import { settingResolver } from '../../events/setting-resolver.js';
import { ANY_OF } from '../../graphql/connection.js';
import { Optional } from '../../graphql/fields.js';
import { describeUsers } from '../../references/describe-users.js';
import { BillingEntity, BillingEntityInput, BillingEntityUpdateInput } from './billing-entity.js';

export const BILLING_ENTITIES: SettingType<BillingEntity> = {
  entity: BillingEntity,
  noun: 'billing entity',
  blank: () => ({
    code: undefined,
    legalName: undefined,
    address: null,
    email: null,
    taxId: null,
    bankDetails: null,
    terms: null,
    logo: null,
    color: null,
    default: false,
  }),
  nameOf: ({ legalName }) => legalName,
  unaudited: ['logo'],

  async check({ store, report }, { code }, before) {
    if (!before && (await store.findOne(BillingEntity, { code }))) {
      report.error('ALREADY_EXISTS', `The billing entity "${code}" exists. Update it, or choose another code.`, [
        'input',
        'code',
      ]);
    }
  },
};

@InputType({ description: 'Which billing entities to list.' })
class BillingEntityFilter {
  @Optional(() => [String], 'Any of these codes.', ANY_OF) code?: string[];
}

export const BillingEntityResolver = settingResolver(BILLING_ENTITIES, {
  read: 'settings:read',
  write: 'settings:write',
  plural: 'billingEntities',
  filter: BillingEntityFilter,
  input: BillingEntityInput,
  updateInput: BillingEntityUpdateInput,

  // Exactly one is the default, so the role moves only by another taking it.
  async save(work, before, input: BillingEntityUpdateInput) {
    const current = await work.store.findOne(BillingEntity, { default: true });
    if (before?.default && input.default !== undefined && !input.default) {
      work.report.error('BUSINESS_LOGIC_ERROR', 'Make another billing entity the default instead.', [
        'input',
        'default',
      ]);
    }
    const billingEntity = await saveSetting(
      work,
      BILLING_ENTITIES,
      before,
      current ? input : { ...input, default: true },
    );
    if (billingEntity.default && current && current.id !== billingEntity.id)
      await saveSetting(work, BILLING_ENTITIES, current, { default: false });
    return { billingEntity };
  },

  async beforeDelete({ store, report }, entity) {
    const users = await describeUsers(store, 'BILLING_ENTITY', entity.code);
    if (users) throw report.refusal('IN_USE', `The billing entity "${entity.code}" is used by ${users}.`, ['id']);
    if (entity.default && (await store.list(BillingEntity, {}).count()) > 1) {
      throw report.refusal('IN_USE', 'This is the default billing entity. Make another the default first.', ['id']);
    }
  },
});
