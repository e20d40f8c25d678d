import type { Work } from '../access/context.js';
import type { ErrorCode } from '../graphql/message-codes.js';
import { Refusal, Report } from '../graphql/report.js';
import type { Path } from '../pricing/index.js';

/** Where the caller asked for something, and the code that a failure of it gets. */
export interface Blame {
  code: ErrorCode;
  field: Path;
}

/** Runs an action of the quotes or the contracts, and gives its messages the codes and fields of self-service. */
export async function retold<Result>(
  work: Work,
  blame: (field: Path) => Blame,
  action: (work: Work) => Promise<Result>,
): Promise<Result> {
  const report = new Report();
  try {
    const result = await action({ ...work, report });
    report.throwIfRefused();
    for (const { code, message, field } of report.warnings) work.report.warn(code, message, blame(field).field);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const { message, field } of error.errors) work.report.error(blame(field).code, message, blame(field).field);
    throw new Refusal(work.report.errors);
  }
}
