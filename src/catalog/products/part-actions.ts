import type { Work } from '../../access/context.js';
import { editable, merge, type ExpectedVersion } from '../../graphql/record.js';
import type { Located } from '../editing/item-type.js';
import { reconcile } from '../reconcile.js';
import { inOrder, type Part, type PartType } from './parts.js';
import { Product } from './product.js';
import { saveProducts } from './save-products.js';

/** The mutations of one price or option. Each saves its product's whole list, so every rule on the list holds. */
export class PartActions<Row extends Part> {
  constructor(private readonly type: PartType<Row>) {}

  async create(work: Work, sku: string, input: object): Promise<Row | undefined> {
    const { limit, list, owner } = this.type;
    if (!(await work.rows.one(Product, 'sku', sku)))
      throw work.report.refusal('NOT_FOUND', `There is no product "${sku}".`, [owner]);
    const parts = await this.current(work, sku);
    if (parts.length >= limit)
      throw work.report.refusal('LIMIT_EXCEEDED', `A product may have at most ${limit} ${list}.`, [owner]);
    return (await this.save(work, sku, [...parts, { value: { ...input, id: null }, path: ['input'] }])).at(-1);
  }

  async update(work: Work, id: string, input: object, expectedVersion: ExpectedVersion): Promise<Row | undefined> {
    const { part, sku } = await this.find(work, id, expectedVersion);
    const edited = { value: { ...merge(this.type.blank(work), part, input), id }, path: ['input'] };
    const parts = (await this.current(work, sku)).map((other) => (other.value.id === id ? edited : other));
    return (await this.save(work, sku, parts)).find((saved) => saved.id === id);
  }

  /** Saved quotes and published copies have their own copy of the part, so nothing stands in the way. */
  async delete(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<void> {
    const { sku } = await this.find(work, id, expectedVersion);
    await this.save(
      work,
      sku,
      (await this.current(work, sku)).filter(({ value }) => value.id !== id),
    );
  }

  private async find(work: Work, id: string, expectedVersion: ExpectedVersion): Promise<{ part: Row; sku: string }> {
    const part = editable(
      await work.rows.one(this.type.entity, 'id', id),
      this.type.noun,
      expectedVersion,
      work.report,
    );
    return { part, sku: String(part[this.type.owner]) };
  }

  private async current(work: Work, sku: string): Promise<Located<Row>[]> {
    return inOrder(await work.rows.all(this.type.entity, this.type.owner, sku)).map((value) => ({ value, path: [] }));
  }

  private async save(work: Work, sku: string, parts: Located<object>[]): Promise<Row[]> {
    const products = await saveProducts(work, [{ value: { sku }, path: [], [this.type.list]: parts }]);
    await reconcile(work, { products });
    return (products[0]?.[this.type.list].after ?? []).map(({ row }) => row as Part as Row);
  }
}
