import type { GraphQLInputObjectType } from 'graphql';
import type { Findings } from './findings.js';
import type { ImportOptions } from './flags.js';
import type { Origins } from './origins.js';
import type { Progress } from './progress.js';

/** What every step of one import works with. */
export interface Reading {
  /** `CatalogInput`, which says what a file may hold. */
  catalogType: GraphQLInputObjectType;
  options: ImportOptions;
  findings: Findings;
  origins: Origins;
  /** Also lets the server answer others before the import goes on. */
  announce: (progress: Progress) => Promise<void>;
}
