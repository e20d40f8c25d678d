import { refusalOf, sessionFetch, setCsrfToken } from '../shared/api/http.js';

interface AuthError {
  message: string;
  extensions?: { field?: string[] };
}

export class AuthRefusal extends Error {
  constructor(readonly errors: AuthError[]) {
    super(errors.map(({ message }) => message).join(' '));
  }
}

/** Tabs share the cookie but not the CSRF token, so each tells the others when it signs in or out. */
export const otherTabs = new BroadcastChannel('session');

async function post<Answer>(path: string, body: object): Promise<Answer> {
  const response = await fetch(`/auth/${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });
  if (response.status >= 500) throw new Error(await refusalOf(response));
  if (!response.ok) throw new AuthRefusal(((await response.json()) as { errors: AuthError[] }).errors);
  return (await response.json()) as Answer;
}

export async function startSession(path: 'sign-in' | 'set-password', body: object): Promise<void> {
  setCsrfToken((await post<{ csrfToken: string }>(path, body)).csrfToken);
  otherTabs.postMessage('signed in');
}

export function readLink(token: string): Promise<{ email: string | null; name: string | null; tenant: string }> {
  return post('link', { token });
}

/** Tells whether the browser has a session. */
export async function resumeSession(): Promise<boolean> {
  const response = await fetch('/auth/session');
  if (response.status === 401) return false;
  if (!response.ok) throw new Error(await refusalOf(response));
  setCsrfToken(((await response.json()) as { csrfToken: string }).csrfToken);
  return true;
}

export async function signOut(): Promise<void> {
  // Another tab may have signed in since, which changes the token.
  if (await resumeSession()) {
    const response = await sessionFetch('/auth/sign-out', { method: 'POST' });
    if (!response.ok) throw new Error(await refusalOf(response));
  }
  otherTabs.postMessage('signed out');
  // A new page keeps nothing of the user's in memory.
  location.assign('/console/');
}
