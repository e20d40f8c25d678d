import { brief } from './client.js';

/** The codes of a response's top-level errors. */
export function errorCodes(body: { errors?: { extensions: { code: string } }[] }) {
  return (body.errors ?? []).map(({ extensions }) => extensions.code);
}

/** How each of some racing actions ended, as `ok` or its errors, in sorted order. */
export async function race(attempts: Promise<{ errors: Parameters<typeof brief>[0] }>[]) {
  return (await Promise.all(attempts)).map(({ errors }) => brief(errors).join() || 'ok').sort();
}

export function times<Item>(count: number, make: (index: number) => Item) {
  return Array.from({ length: count }, (_, index) => make(index));
}
