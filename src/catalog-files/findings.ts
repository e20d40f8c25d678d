import type { ErrorCode } from '../graphql/message-codes.js';

export type FileErrorCode = ErrorCode | 'UNREADABLE_FILE' | 'UNKNOWN_FIELD' | 'AMBIGUOUS_VALUE' | 'INVALID_TIERS';
export type FileWarningCode = 'ENCODING_ASSUMED' | 'DEFAULT_VALUE_APPLIED' | 'SHORT_ROW';

/** A cell of a sheet, by row and header, or a value of a document, by line, column and path. */
export interface Place {
  row?: number;
  line?: number;
  column?: string | number;
  path?: string;
}

export interface Finding<Code = FileErrorCode> extends Place {
  code: Code;
  message: string;
}

/** Stands in for a value that could not be read, until something that knows its place reports it. */
export class Misread {
  constructor(
    readonly message: string,
    readonly code: FileErrorCode = 'INVALID_INPUT',
  ) {}
}

/** A fault after which nothing more of the file can be read. */
export class FileRefusal extends Error {
  constructor(
    readonly code: FileErrorCode,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** Gathers what is wrong with a file, so that its author hears of all of it at once. */
export class Findings {
  readonly errors: Finding[] = [];
  readonly warnings: Finding<FileWarningCode>[] = [];
  private readonly faulted = new Set<string>();

  error({ code, message }: Pick<Finding, 'code' | 'message'>, place: Place): void {
    this.errors.push({ code, message, ...place });
    this.faulted.add(keyOf(place));
  }

  /** Warns of each kind of thing once, at its first place. */
  warn(code: FileWarningCode, message: string, place: Place = {}): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ code, message, ...place });
  }

  hasErrorAt(place: Place): boolean {
    return this.faulted.has(keyOf(place));
  }

  errorsInOrder(): Finding[] {
    return this.errors.toSorted((a, b) => (a.row ?? a.line ?? 0) - (b.row ?? b.line ?? 0));
  }
}

function keyOf({ row, column, path }: Place): string {
  return path ?? `${row} ${column}`;
}

/** A piece of a file, short enough for a message and without the characters that would steer a terminal. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
