import { lookup, type LookupAddress } from 'node:dns';
import { request as http } from 'node:http';
import { request as https } from 'node:https';
import type { LookupFunction } from 'node:net';
import { isPrivateHost, isPublicAddress } from './public-address.js';

const TIMEOUT_MS = 15_000;
const REFUSED = 'The address is private or loopback, and WEBHOOK_ALLOW_PRIVATE is off.';

type Resolver = (
  host: string,
  options: { all: true },
  done: (error: Error | null, found: LookupAddress[]) => void,
) => void;

/** The socket connects to the very addresses that this has checked, so a name cannot change its answer in between. */
export function publicOnly(resolve: Resolver = lookup): LookupFunction {
  return (host, options, done) =>
    resolve(host, { ...options, all: true }, (error, found) => {
      const [first] = error ? [] : found;
      if (!first || !found.every(({ address }) => isPublicAddress(address))) done(error ?? new Error(REFUSED), []);
      else if (options.all) done(null, found);
      else done(null, first.address, first.family);
    });
}

/** POSTs a body and gives the status of the answer. It follows no redirect, and reads none of the answer's body. */
export function postWebhook(
  url: URL,
  headers: Record<string, string>,
  body: string,
  allowPrivate: boolean,
): Promise<number> {
  if (!allowPrivate && isPrivateHost(url)) return Promise.reject(new Error(REFUSED));
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const options = { method: 'POST', headers, signal, agent: false, lookup: allowPrivate ? undefined : publicOnly() };

  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http)(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.on('error', (error) =>
      reject(signal.aborted ? new Error(`No answer came within ${TIMEOUT_MS / 1000} seconds.`) : error),
    );
    request.end(body);
  });
}
