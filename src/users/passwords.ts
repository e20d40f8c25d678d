import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Semaphore } from 'async-mutex';
import { rule } from '../graphql/input-rules.js';
import { Throttled } from './throttle.js';

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** OWASP's setting. A hash takes 128 MiB, and names its own cost, so this can rise. */
const COST: Cost = { N: 2 ** 17, r: 8, p: 1 };
const [SALT_BYTES, KEY_BYTES] = [16, 32];
const [MIN_LENGTH, MAX_LENGTH] = [12, 256];

/** Leaves half of Node's thread pool to files and DNS. */
const turns = new Semaphore(2);
const MAX_PENDING = 32;
const BUSY_SECONDS = 5;
let pending = 0;

export const NEW_PASSWORD = rule<string>(
  (password) => {
    const { length } = Array.from(password);
    return length >= MIN_LENGTH && length <= MAX_LENGTH;
  },
  () => `Choose a password of ${MIN_LENGTH} to ${MAX_LENGTH} characters.`,
);

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), key.toString('base64')].join('$');
}

/** Takes as long without a hash as with one, so that the time does not tell who has an account. */
export async function isPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, 'base64'));
}

async function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  if (pending >= MAX_PENDING) throw new Throttled('The server is busy. Try again in a few seconds.', BUSY_SECONDS);
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  pending++;
  try {
    return await turns.runExclusive(
      () =>
        new Promise<Buffer>((resolve, reject) =>
          // Keyboards differ in how they encode an accent.
          scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
            error ? reject(error) : resolve(key),
          ),
        ),
    );
  } finally {
    pending--;
  }
}
