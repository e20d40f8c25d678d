import type { ErrorCode } from '../../graphql/message-codes.js';
import type { Report } from '../../graphql/report.js';
import type { Notice, Path } from '../../pricing/index.js';

const faulted = new WeakMap<Report, { read: number; fields: Set<string> }>();

/** Adds errors whose paths start at `root`, but none for a field that has one, as an input rule may have given it. */
export function reportOnce(report: Report, root: Path, errors: readonly Notice<ErrorCode>[]): void {
  if (errors.length === 0) return;
  // An import may have tens of thousands of errors, so each is indexed once.
  const { read, fields } = faulted.get(report) ?? { read: 0, fields: new Set<string>() };
  for (const { field } of report.errors.slice(read)) fields.add(field.join());
  faulted.set(report, { read: report.errors.length, fields });
  report.errorsAt(
    root,
    errors.filter(({ field }) => !fields.has([...root, ...field].join())),
  );
}
