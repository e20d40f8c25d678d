import { Client } from '../support/client.js';

export const PASSWORD = 'correct horse battery';

export const tokenOf = (link: string) => new URL(link).hash.slice(1);

/** Keeps a cookie and a CSRF token, as the console does. */
export class Browser extends Client {
  cookie = '';
  csrfToken = '';

  constructor(
    { origin, slug }: { origin: string; slug: string },
    private readonly headers = {},
  ) {
    super(origin, '', slug);
  }

  fetch(path: string, { headers = {}, ...init }: { method?: string; body?: string; headers?: object } = {}) {
    return fetch(this.origin + path, { ...init, headers: { cookie: this.cookie, ...this.headers, ...headers } });
  }

  async post(path: string, payload: unknown = {}, more = {}) {
    const headers = { 'content-type': 'application/json', 'x-csrf-token': this.csrfToken, ...more };
    const response = await this.fetch(path, { method: 'POST', headers, body: JSON.stringify(payload) });
    const body = JSON.parse(await response.text());
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    this.csrfToken = body.csrfToken ?? this.csrfToken;
    return { status: response.status, headers: response.headers, body };
  }

  override async send(query: string, variables?: object) {
    return (await this.post('/graphql', { query, variables })).body;
  }

  signIn(email: string, password = PASSWORD) {
    return this.post('/auth/sign-in', { email, password, tenant: this.slug });
  }

  useLink(link: string, more = {}) {
    return this.post('/auth/set-password', { token: tokenOf(link), password: PASSWORD, ...more });
  }

  async isSignedIn() {
    return (await this.fetch('/auth/session')).ok;
  }
}

export async function invite(admin: Client, role: string, more = {}) {
  const input = { email: `${role.toLowerCase()}@example.com`, roles: [role], ...more };
  const { user, link } = await admin.mutate('userInvite', { input }, 'link user { id email }');
  return { id: user.id as string, email: user.email as string, link: link as string };
}

/** A new user, signed in. */
export async function signedIn(admin: Client, role: string, more = {}) {
  const user = await invite(admin, role, more);
  const browser = Object.assign(new Browser(admin), user);
  const { status, body } = await browser.useLink(user.link);
  if (status !== 200) throw new Error(JSON.stringify(body));
  return browser;
}
