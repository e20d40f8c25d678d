import { ratio, type Exact } from '../../pricing/index.js';

/** Each is 1,024 of the one before, as disks and memory of virtual machines are counted. */
const SIZES = [/^(b|bytes?)$/i, /^ki?b$/i, /^mi?b$/i, /^gi?b$/i, /^ti?b$/i, /^pi?b$/i];

/** How many of `to` make one of `from`; null where they do not measure the same thing. */
export function conversion(from: string, to: string): Exact | null {
  if (from.toLowerCase() === to.toLowerCase()) return ratio(1);
  const [source, target] = [bytesIn(from), bytesIn(to)];
  return source === null || target === null ? null : ratio(source, target);
}

function bytesIn(unit: string): bigint | null {
  const step = SIZES.findIndex((spelling) => spelling.test(unit));
  return step < 0 ? null : 1024n ** BigInt(step);
}
