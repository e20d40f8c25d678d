import type { Path, PricingErrorCode } from '../model/notices.js';

/** Stops an amendment at the change that cannot be made. The field is one of that change. */
export class ChangeRefused extends Error {
  constructor(
    readonly code: PricingErrorCode,
    readonly field: Path,
    message: string,
  ) {
    super(message);
  }
}

export function blocked(reason: string, field: Path = ['subscriptionId']): ChangeRefused {
  return new ChangeRefused('AMENDMENT_BLOCKED', field, reason);
}
