import type { Work } from '../../access/context.js';
import { partnerBookOf } from '../../accounts/price-book-of.js';
import { flattenLines } from '../../catalog/sources/gather-catalog.js';
import type { LineRequest, Path, PriceTagRef } from '../../pricing/index.js';
import { placedLines, type Draft, type Locator, type PricedDraft } from '../pricing/draft.js';

type Tags = LineRequest['priceTags'];

/** Staff may pin tags and a book to a partner's quote. The partner keeps what it was given, but cannot use it for more. */
export async function checkPartnerEdit(
  work: Work,
  before: Omit<PricedDraft, 'priced'>,
  after: Draft,
  added: LineRequest[],
  at: Locator,
): Promise<void> {
  const { report } = work;
  if (added.length > 0 && before.catalog.priceBookCodes[0] !== (await partnerBookOf(work))) {
    const message =
      'This quote was priced from a book that is not yours. Reprice it before you add lines, or ask the seller.';
    throw report.refusal('BUSINESS_LOGIC_ERROR', message, ['id']);
  }

  // The engine refuses a tag that is not pinned, because the published catalog offers none by name.
  const pinnedTag = ({ id, code }: PriceTagRef): unknown =>
    before.catalog.priceTags.find((tag) => (id == null ? tag.code === code : tag.id === id));
  function checkTags(earlier: Tags, now: Tags, path: Path): void {
    const allowed = new Set(earlier?.map(pinnedTag));
    now?.forEach((ref, i) => {
      const tag = pinnedTag(ref);
      if (!tag || allowed.has(tag)) return;
      report.error(
        'INVALID_INPUT',
        'A partner cannot add a tag. Leave it out.',
        at([...path, 'priceTags', i, ref.id == null ? 'code' : 'id']),
      );
    });
  }

  const earlierTags = new Map(flattenLines(before.lines).map(({ id, priceTags }) => [id, priceTags]));
  checkTags(before.header.priceTags, after.header.priceTags, []);
  for (const { line, path } of placedLines(after.lines)) checkTags(earlierTags.get(line.id), line.priceTags, path);
}
