import type { Path } from '../pricing/index.js';
import type { Place } from './findings.js';

/** Fields as a file gives them, before they are coerced to their GraphQL type. */
export type Fields = Record<string, unknown>;

/** The lists of a `CatalogInput`, in the same state. */
export type RawCatalog = Record<string, Fields[]>;

/** Finds the place of what is at `path` inside one object. */
type Origin = (path: Path) => Place;

/** Remembers where in the file each object of the input came from, so that the API's errors can point there. */
export class Origins {
  private readonly origins = new Map<object, Origin>();

  set<Value extends object>(object: Value, origin: Origin): Value {
    this.origins.set(object, origin);
    return object;
  }

  /** Lets go of a batch that is done. A WeakMap would keep it until the next full garbage collection. */
  clear(): void {
    this.origins.clear();
  }

  /** Asks the innermost object on the path that has an origin. */
  placeOf(root: object, path: Path): Place {
    const [step, ...rest] = path;
    const inner = step === undefined ? undefined : (root as Fields)[step];
    const place = typeof inner === 'object' && inner !== null ? this.placeOf(inner, rest) : {};
    return Object.keys(place).length > 0 ? place : (this.origins.get(root)?.(path) ?? {});
  }
}
