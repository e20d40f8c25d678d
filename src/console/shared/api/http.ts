let csrfToken = '';

/** Tells of `expired` when the server no longer knows the session, and of `changed` when data on screen is old. */
export const serverEvents = new EventTarget();

export function setCsrfToken(token: string): void {
  csrfToken = token;
}

/** Makes every query on screen ask again. */
export function refresh(): void {
  serverEvents.dispatchEvent(new Event('changed'));
}

/** Asks again who is signed in, after a change to their name, roles or workspace. */
export function refreshViewer(): void {
  serverEvents.dispatchEvent(new Event('viewer'));
}

/** `fetch` as the signed-in user. */
export async function sessionFetch(url: RequestInfo | URL, init: RequestInit = {}): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set('x-csrf-token', csrfToken);
  const response = await fetch(url, { ...init, headers });
  if (response.status === 401) serverEvents.dispatchEvent(new Event('expired'));
  return response;
}

export const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.';

/** What a refusal says, in the server's words where it has any. */
export async function refusalOf(response: Response): Promise<string> {
  const body = (await response.json().catch(() => null)) as { errors?: { message: string }[] } | null;
  return body?.errors?.map(({ message }) => message).join(' ') ?? `The server answered with status ${response.status}.`;
}

export function messageOf(error: unknown): string {
  // This is how `fetch` reports a failure of the network.
  return error instanceof Error && !(error instanceof TypeError) ? error.message : UNREACHABLE;
}
