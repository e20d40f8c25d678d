import { z } from 'zod';

/** A list that a plugin writes. Its length is checked before its items, since that happens on the event loop. */
export function listOf<Item>(item: z.ZodType<Item>, most: number): z.ZodType<Item[]> {
  return z.array(z.unknown(), 'must be a list').max(most, `must have at most ${most} items`).pipe(z.array(item));
}
