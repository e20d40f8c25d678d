import type { Notice, Path, PricingErrorCode, PricingWarningCode } from './model/notices.js';
import type { QuoteMessage } from './model/relationships.js';

/** Collects what is wrong with a request. Something that many lines find at one field is said once. */
export class Report {
  readonly errors: Notice<PricingErrorCode>[] = [];
  readonly warnings: Notice<PricingWarningCode>[] = [];
  readonly messages: QuoteMessage[] = [];
  private readonly said = new Set<string>();

  get failed(): boolean {
    return this.errors.length > 0;
  }

  /** Returns null, which stands for whatever the error kept from being worked out. */
  error(code: PricingErrorCode, field: Path, message: string): null {
    if (this.isNew(field, message)) this.errors.push({ code, message, field });
    return null;
  }

  warn(code: PricingWarningCode, field: Path, message: string): void {
    if (this.isNew(field, message)) this.warnings.push({ code, message, field });
  }

  private isNew(field: Path, message: string): boolean {
    const before = this.said.size;
    return this.said.add(`${field.join('.')} ${message}`).size > before;
  }
}

const MAX_ECHO = 80;

/** Repeats a caller's text in a message, however long it was. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > MAX_ECHO ? `${text.slice(0, MAX_ECHO)}…` : text);
}
