import { stringify } from 'yaml';
import type { Fields } from '../origins.js';

export function writeJson(catalog: Fields): string {
  return `${JSON.stringify(catalog, null, 2)}\n`;
}

/** Lines are never folded, so an edit is a small diff. Text such as `NO` is quoted for readers of YAML 1.1. */
export function writeYaml(catalog: Fields): string {
  return stringify(catalog, { lineWidth: 0, aliasDuplicateObjects: false, compat: 'yaml-1.1' });
}
