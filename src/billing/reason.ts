import type { InputRule } from '../graphql/fields.js';
import { NOT_BLANK } from '../graphql/input-rules.js';

/** Whoever moves money by hand says why. */
export const REASON: InputRule = { ...NOT_BLANK, maxLength: 1000 };
