import autocannon from 'autocannon';

const CONNECTIONS = 10;
const SECONDS = { warmUp: 2, measured: 5 };

/**
 * Posts an operation from ten connections, and gives the answers a second with the server's memory after them.
 * `variables` makes each request's own. Every answer must be free of errors, and contain the text `expected`.
 */
export async function rateOf({ origin, measure }, { path, headers, query, variables, expected }) {
  const bodyOf = () => JSON.stringify({ query, variables: variables?.() });
  let wrong;
  const request = {
    body: bodyOf(),
    ...(variables && { setupRequest: (given) => ({ ...given, body: bodyOf() }) }),
    onResponse(status, body) {
      if (status !== 200 || !body.includes(expected) || body.includes('"errors":[{')) wrong ??= body;
    },
  };
  const run = (duration) =>
    autocannon({
      url: origin + path,
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      connections: CONNECTIONS,
      duration,
      requests: [request],
    });

  await run(SECONDS.warmUp);
  const { result, resident } = await measure(() => run(SECONDS.measured));
  if (wrong !== undefined) throw new Error(`Expected ${expected} in ${wrong.slice(0, 500)}`);
  if (result.errors > 0) throw new Error(`${result.errors} requests to ${path} got no answer.`);
  return { perSecond: result.requests.total / result.duration, resident };
}
