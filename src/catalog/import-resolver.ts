import { Ctx, Int, ObjectType, Resolver } from 'type-graphql';
import type { Work } from '../access/context.js';
import { Action } from '../access/operations.js';
import { FieldChange } from '../graphql/field-change.js';
import { enumType, Optional, OptionalArg, Required, RequiredArg } from '../graphql/fields.js';
import { Payload, type Outcome } from '../graphql/payload.js';
import { CatalogInput } from './catalog-input.js';
import { CATALOG_CREATION } from './editing/item-actions.js';
import { isChange, type Edit, type ItemKind } from './editing/item-type.js';
import { importCatalog } from './import-catalog.js';

const ItemKindEnum = enumType<ItemKind>('CatalogItemKind', 'A kind of catalog item.', {
  CUSTOM_FIELD: 'The declaration of a custom field.',
  UNIT: 'A unit of measure.',
  PRICE_BOOK: 'A price book.',
  PRICE_TAG: 'A price or discount tag.',
  FEATURE: 'A feature.',
  PRODUCT: 'A product, with its prices and options.',
  RELATIONSHIP: 'A product relationship.',
  OFFERING: 'An offering, with its rates.',
  TAX_RATE: 'A tax rate.',
});

const ChangeActionEnum = enumType('CatalogChangeAction', 'What an import does to an item.', {
  CREATE: 'Adds it.',
  UPDATE: 'Changes some of its fields.',
});

@ObjectType({ description: 'What an import does to one item.' })
class CatalogChange {
  @Required(() => ChangeActionEnum, 'Whether the item is new.') action!: keyof typeof ChangeActionEnum;
  @Required(() => ItemKindEnum, 'Its kind.') kind!: ItemKind;
  @Required(() => String, 'Its SKU, code or name.') key!: string;
  @Required(() => [FieldChange], 'For an update, the fields that differ.') fields!: FieldChange[];
}

@ObjectType({ description: 'What an import changed or, in a dry run, would change.' })
export class CatalogImportPayload extends Payload {
  @Optional(() => [CatalogChange], 'The new and changed items; null after an error.') changes?: CatalogChange[];
  @Optional(() => Int, 'How many items of the input were like that already.') unchangedCount?: number;
}

@Resolver()
export class ImportResolver {
  @Action(
    () => CatalogImportPayload,
    CATALOG_CREATION,
    'Creates or updates by SKU, code or name, all or nothing. Fields left out stay; lists given replace.',
  )
  async catalogImport(
    @Ctx() work: Work,
    @RequiredArg('input', () => CatalogInput, 'The items.') input: CatalogInput,
    // The transaction acts on this: a dry run does the same work, and is rolled back.
    @OptionalArg('dryRun', () => Boolean, 'Checks the input and lists the changes, but writes nothing.', false)
    _dryRun: boolean,
  ): Outcome<CatalogImportPayload> {
    return presentEdits(await importCatalog(work, input));
  }
}

export function presentEdits(edits: readonly Edit<unknown>[]): Omit<CatalogImportPayload, keyof Payload> {
  const changes = edits.filter(isChange).map(({ kind, key, before, changes: fields }): CatalogChange => ({
    action: before ? 'UPDATE' : 'CREATE',
    kind,
    key,
    fields,
  }));
  return { changes, unchangedCount: edits.length - changes.length };
}
