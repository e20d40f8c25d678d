import { QueryFailedError } from 'typeorm';

/** PostgreSQL's codes for a deadlock and a serialisation failure. It has rolled the transaction back by then. */
const TRANSIENT_CODES: readonly unknown[] = ['40P01', '40001'];

export function isTransient(error: unknown): boolean {
  return error instanceof QueryFailedError && TRANSIENT_CODES.includes((error as { code?: unknown }).code);
}
