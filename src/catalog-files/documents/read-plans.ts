import { plansToCatalog } from '../../catalog/service-plans/plans-to-catalog.js';
import type { Path } from '../../pricing/index.js';
import type { Place } from '../findings.js';
import type { RawCatalog } from '../origins.js';
import type { Reading } from '../reading.js';
import { nodeAt, pathText } from './read-document.js';
import { plainValue } from './read-scalar.js';
import type { Node, Position } from './tree.js';

export function holdsPlans(root: Node): boolean {
  return 'entries' in root && root.entries.some(({ key }) => key === 'plans');
}

/** Service plans become a product each. What the catalog then finds wrong with one is reported at its plan. */
export function readPlans(root: Node, position: Position, { catalogType, findings, origins }: Reading): RawCatalog {
  const placeOf = (path: Path): Place => ({ ...position(nodeAt(root, path).offset), path: pathText(path) });
  for (const { key } of 'entries' in root ? root.entries : []) {
    const message = `A file of plans cannot hold ${key} too. Import them from a file of their own.`;
    if (key in catalogType.getFields()) findings.error({ code: 'UNKNOWN_FIELD', message }, placeOf([key]));
  }
  const { catalog, errors } = plansToCatalog(plainValue(root));
  for (const error of errors) findings.error(error, placeOf(error.field));
  return {
    units: (catalog?.units ?? []).map((unit) => origins.set({ ...unit }, () => placeOf(['plans']))),
    products: (catalog?.products ?? []).map((product, i) => origins.set({ ...product }, () => placeOf(['plans', i]))),
  };
}
