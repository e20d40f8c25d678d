import type { Notice, Path } from '../pricing/index.js';
import type { ErrorCode, WarningCode } from './message-codes.js';

/** Ends an action, and undoes what it wrote. */
export class Refusal extends Error {
  constructor(
    readonly errors: readonly Notice<ErrorCode>[],
    /** Fields of the payload that say more about the errors. */
    readonly details: object = {},
  ) {
    super(errors[0]?.message);
  }
}

/** Gathers an action's errors and warnings, so that the caller hears of all of them at once. */
export class Report {
  readonly errors: Notice<ErrorCode>[] = [];
  readonly warnings: Notice<WarningCode>[] = [];
  private said = new Set<string>();

  error(code: ErrorCode, message: string, field: Path): void {
    // Several lines may come from one piece of input, such as an offering, and share its fault.
    const said = JSON.stringify([field, message]);
    if (!this.said.has(said)) this.errors.push({ code, message, field });
    this.said.add(said);
  }

  /** Adds errors whose paths start at `root`. */
  errorsAt(root: Path, errors: readonly Notice<ErrorCode>[]): void {
    for (const { code, message, field } of errors) this.error(code, message, [...root, ...field]);
  }

  warn(code: WarningCode, message: string, field: Path): void {
    this.warnings.push({ code, message, field });
  }

  /** What to throw for an error after which nothing more can be checked. */
  refusal(code: ErrorCode, message: string, field: Path): Refusal {
    return new Refusal([...this.errors, { code, message, field }]);
  }

  /** Runs an action whose messages name one part of the input, and takes them over as naming another. */
  async within<Result>(from: Path, to: Path, action: (report: Report) => Promise<Result>): Promise<Result> {
    const inner = new Report();
    const moved = <Code extends string>(notice: Notice<Code>): Notice<Code> => ({
      ...notice,
      field: [...to, ...notice.field.slice(from.length)],
    });
    for (const { code, message, field } of this.errors.filter((error) =>
      to.every((step, i) => error.field[i] === step),
    )) {
      inner.error(code, message, [...from, ...field.slice(to.length)]);
    }
    try {
      const result = await action(inner);
      this.warnings.push(...inner.warnings.map(moved));
      return result;
    } catch (error) {
      if (error instanceof Refusal) this.errorsAt([], error.errors.map(moved));
      throw error instanceof Refusal ? new Refusal(this.errors) : error;
    }
  }

  /** Gives a function that forgets all that is reported from now on. */
  checkpoint(): () => void {
    const [errors, warnings, said] = [this.errors.length, this.warnings.length, new Set(this.said)];
    return () => {
      this.errors.length = errors;
      this.warnings.length = warnings;
      this.said = new Set(said);
    };
  }

  throwIfRefused(): void {
    if (this.errors.length > 0) throw new Refusal(this.errors);
  }
}
