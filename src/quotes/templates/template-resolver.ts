import { Ctx, ID, InputType, Resolver } from 'type-graphql';
import type { Work } from '../../access/context.js';
import { Action, HEAVY } from '../../access/operations.js';
import { customFieldCodes } from '../../catalog/custom-fields/custom-values.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import { saveSetting, type SettingType } from '../../events/save-setting.js';
import { settingResolver } from '../../events/setting-resolver.js';
import { ANY_OF } from '../../graphql/connection.js';
import { Optional, RequiredArg } from '../../graphql/fields.js';
import type { Outcome } from '../../graphql/payload.js';
import { forgetReferences, recordReferences } from '../../references/record-references.js';
import { QuoteInput } from '../pricing/quote-input.js';
import { QuotePayload } from '../quote.js';
import { QuoteContent, StoredQuote } from '../stored-quote.js';
import { QuoteTemplate, QuoteTemplateInput, QuoteTemplateUpdateInput } from './quote-template.js';
import { createFromTemplate, templateContentOf } from './use-template.js';

const TEMPLATES: SettingType<QuoteTemplate> = {
  entity: QuoteTemplate,
  noun: 'template',
  blank: () => ({ name: undefined, description: null, skus: [], draft: undefined }),
  nameOf: ({ name }) => name,
  unaudited: ['draft'],
};

@InputType({ description: 'Which templates to list.' })
class QuoteTemplateFilter {
  @Optional(() => [String], 'Any of these names.', ANY_OF) name?: string[];
}

async function saveTemplate(
  work: Work,
  before: QuoteTemplate | undefined,
  { quoteId, ...input }: QuoteTemplateUpdateInput,
): Promise<object> {
  const [row, content] = await Promise.all([
    work.rows.one(StoredQuote, 'id', quoteId),
    work.rows.one(QuoteContent, 'quoteId', quoteId),
  ]);
  if (quoteId != null && !row)
    throw work.report.refusal('INVALID_INPUT', 'There is no quote with this ID.', ['input', 'quoteId']);
  if (row?.amendment)
    throw work.report.refusal('AMENDMENT_BLOCKED', 'An amendment cannot be a template.', ['input', 'quoteId']);
  const template = await saveSetting(work, TEMPLATES, before, {
    ...input,
    ...(row && content && templateContentOf({ row, content })),
  });

  const { header, lines } = template.draft;
  const all = flattenLines(lines);
  const targets = {
    PRODUCT: all.map(({ sku }) => sku),
    OFFERING: all.map(({ offering }) => offering?.offeringCode),
    PRICE_TAG: [header, ...all].flatMap(({ priceTags }) => priceTags ?? []).map(({ code }) => code),
    PRICE_BOOK: [header.priceBookCode],
    BILLING_ENTITY: [header.billingEntityCode],
    CUSTOM_FIELD: customFieldCodes('quote', header.customFields),
  };
  await recordReferences(work.store, 'TEMPLATE', [{ key: template.id, name: template.name, targets }]);
  return { quoteTemplate: template };
}

export const TemplateResolver = settingResolver(TEMPLATES, {
  read: 'settings:read',
  write: 'templates:manage',
  plural: 'quoteTemplates',
  filter: QuoteTemplateFilter,
  input: QuoteTemplateInput,
  updateInput: QuoteTemplateUpdateInput,
  save: saveTemplate,
  beforeDelete: ({ store }, { id }) => forgetReferences(store, 'TEMPLATE', [id]),
});

@Resolver()
export class TemplateUseResolver {
  @Action(
    () => QuotePayload,
    { permission: 'templates:manage', cost: HEAVY, idempotent: true },
    'Makes a draft from a template, at current prices.',
  )
  async quoteCreateFromTemplate(
    @Ctx() work: Work,
    @RequiredArg('templateId', () => ID, 'The ID of the template.') templateId: string,
    @RequiredArg(
      'input',
      () => QuoteInput,
      "The buyer, whatever else is to differ, and lines to put after the template's.",
    )
    input: QuoteInput,
  ): Outcome<QuotePayload> {
    const template = await work.rows.one(QuoteTemplate, 'id', templateId);
    if (!template) throw work.report.refusal('NOT_FOUND', 'There is no template with this ID.', ['templateId']);
    return { quote: await createFromTemplate(work, template, input) };
  }
}
