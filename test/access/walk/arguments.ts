import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
} from 'graphql';
import { START_OF_TESTS } from '../../support/server.js';

type Slot = GraphQLArgument | GraphQLInputField;
export type RootField = GraphQLField<unknown, unknown>;

/** What someone has, by the name of its type. The quotes that are amendments are also under `AmendmentQuote`. */
export type Records = Map<string, Record<string, unknown>[]>;

/** An argument, or a field at any depth inside one, that names a record. */
export interface Reference {
  path: Slot[];
  isId: boolean;
  /** The types that it may name. Where its name does not tell, that is all of them. */
  kinds?: string[];
  key: string;
}

const TODAY = START_OF_TESTS.slice(0, 10);
const SCALARS = { Int: 1, Boolean: true, Decimal: '1', Date: TODAY, DateTime: START_OF_TESTS, JSON: [] };
const TEXTS = { currency: 'USD', email: 'someone@example.com', roles: 'VIEWER', formula: '1', rateCode: 'USD' };

/** Optional fields without which a call would be refused before it looks anything up. */
const ALSO_NEEDED = {
  QuoteInput: ['name', 'startDate', 'term', 'accountId', 'lines'],
  CheckoutInput: ['term', 'lines'],
  LineInput: ['sku'],
  PublishedLineInput: ['sku'],
  PriceInput: ['listPrice'],
  InvoicePreviewInput: ['targetDate'],
};

/** The types of the words in names that are not a type's own. */
const KINDS = {
  actor: ['ApiKey'],
  amendedContract: ['Contract'],
  amendment: ['AmendmentQuote'],
  bundle: ['Product'],
  createdBy: ['ApiKey'],
  entry: ['CreditEntry'],
  line: ['QuoteLine', 'InvoiceLine'],
  offering: ['Offering', 'LineOffering'],
  parentLine: ['QuoteLine'],
  partner: ['Account'],
  partnerAccount: ['Account'],
  publishedOffering: ['Offering'],
  publishedProduct: ['Product'],
  removeChange: ['AmendmentChange'],
  subscription: ['ContractSubscription'],
  template: ['QuoteTemplate'],
  webhookRedeliver: ['WebhookDelivery'],
  withSubscription: ['ContractSubscription'],
};

export class Arguments {
  constructor(
    private readonly root: RootField,
    private readonly typeNames: string[],
    private readonly own: Records,
  ) {}

  references(slots: readonly Slot[] = this.root.args, above: Slot[] = []): Reference[] {
    return slots.flatMap((slot) => {
      const [type, path] = [getNamedType(slot.type), [...above, slot]];
      if (!isInputObjectType(type)) return this.referenceAt(path) ?? [];
      const isCycle = above.some((outer) => getNamedType(outer.type) === type);
      return isCycle ? [] : this.references(Object.values(type.getFields()), path);
    });
  }

  /** Arguments that name the caller's own records, but for `value` at `target`. */
  with(target: Slot[] = [], value?: unknown, slots: readonly Slot[] = this.root.args, above: Slot[] = []): object {
    const holder = above.length > 0 ? getNamedType(above.at(-1)!.type).name : '';
    const [next, ...rest] = target;
    const entries = slots.flatMap((slot) => {
      const isRequired = isNonNullType(slot.type) && slot.defaultValue === undefined;
      // A price's ID stands in for the SKU.
      const isNeeded = ALSO_NEEDED[holder]?.includes(slot.name) && next?.name !== 'priceId';
      if (slot !== next && !isRequired && !isNeeded) return [];
      const [type, path] = [getNamedType(slot.type), [...above, slot]];
      let item = slot === next ? value : this.ownValue(path);
      if (isInputObjectType(type))
        item = this.with(slot === next ? rest : [], value, Object.values(type.getFields()), path);
      return [[slot.name, isListType(getNullableType(slot.type)) ? [item] : item]];
    });
    return Object.fromEntries(entries);
  }

  private ownValue(path: Slot[]) {
    const { name, type: wrapped } = path.at(-1)!;
    const type = getNamedType(wrapped);
    if (isEnumType(type)) return type.getValues()[0]!.name;
    const { kinds = [], key = '' } = this.referenceAt(path) ?? {};
    return TEXTS[name] ?? this.own.get(kinds[0]!)?.[0]?.[key] ?? SCALARS[type.name] ?? 'text';
  }

  private referenceAt(path: Slot[]): Reference | undefined {
    const { name, type } = path.at(-1)!;
    const isId = getNamedType(type).name === 'ID';
    const [, word = '', suffix] = /^(.*?)(id|code|sku|number)s?$/i.exec(name) ?? [];
    if (!isId && (!suffix || suffix.toLowerCase() === 'id' || getNamedType(type).name !== 'String')) return undefined;
    const key = isId ? 'id' : suffix!.toLowerCase();
    if (key === 'sku') return { path, isId, key, kinds: ['Product'] };
    // A plain `id` or `code` is that of whatever holds it, or else of what the root field is about.
    const words = word && word !== 'parent' ? [word] : [path.at(-2)?.name ?? '', this.root.name];
    return { path, isId, key, kinds: words.map((each) => this.kindsOf(each)).find(Boolean) };
  }

  private kindsOf(word: string): string[] | undefined {
    const [longest] = [...Object.keys(KINDS), ...this.typeNames]
      .filter((name) => word.toLowerCase().startsWith(name.toLowerCase()))
      .sort((a, b) => b.length - a.length);
    if (longest === 'QuoteLine') return ['Quote'];
    if (longest === 'offering' && word !== longest) return ['Offering'];
    return longest ? (KINDS[longest] ?? [longest]) : undefined;
  }
}
