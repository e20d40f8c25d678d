import { expect, test } from 'vitest';
import { publicOnly } from '../../src/events/webhooks/post-webhook.js';
import { isPrivateHost, isPublicAddress } from '../../src/events/webhooks/public-address.js';
import { restart, startPair } from './support.js';

// These addresses are only ever judged as text. The one test that delivers does so to its own receiver.
const NOT_PUBLIC = {
  loopback: ['127.0.0.1', '127.255.255.254', '::1', '0.0.0.0', '::'],
  private: ['10.0.0.1', '172.16.0.1', '172.31.255.255', '192.168.0.1', '100.64.0.1', 'fc00::1', 'fd00::1'],
  'link-local': ['169.254.0.1', 'fe80::1', 'fe80::1%eth0', 'fec0::1'],
  reserved: ['192.0.2.1', '198.18.0.1', '224.0.0.1', '240.0.0.1', '255.255.255.255', 'ff02::1', '2001:db8::1'],
  'IPv4 inside IPv6': ['::ffff:10.0.0.1', '::ffff:7f00:1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::', '2001::1'],
  unreadable: ['', 'example.com', '1.2.3.4.5'],
};
const PUBLIC = ['9.255.255.255', '11.0.0.0', '172.15.255.255', '172.32.0.0', '100.128.0.0', '2600::1', '::ffff:b00:1'];

test.each(Object.entries(NOT_PUBLIC))('%s addresses are not public', (_, addresses) => {
  expect(addresses.filter(isPublicAddress)).toEqual([]);
});

test('the addresses beside those ranges are', () => {
  expect(PUBLIC.filter(isPublicAddress)).toEqual(PUBLIC);
});

test('a private host is known however a URL spells it', () => {
  const isPrivate = (host: string) => isPrivateHost(new URL(`http://${host}/`));
  const hosts = ['LOCALHOST', 'localhost.', 'a.localhost', '127.1', '2130706433', '0x7f.1', '[::1]', 'a@10.0.0.1'];
  expect(hosts.filter(isPrivate)).toEqual(hosts);
  expect(['example.com', 'localhost.example.com', '11.0.0.0', '[2600::1]'].filter(isPrivate)).toEqual([]);
});

test('a name passes only if all that it resolves to is public, and the socket gets those addresses', () => {
  function lookUp(addresses: string[], all: boolean) {
    let outcome: unknown;
    const found = addresses.map((address) => ({ address, family: 4 }));
    publicOnly((_host, _options, done) => done(null, found))('hooks.example.com', { all }, (error, result) => {
      outcome = error ? 'refused' : result;
    });
    return outcome;
  }
  expect(lookUp(['11.0.0.1'], true)).toEqual([{ address: '11.0.0.1', family: 4 }]);
  expect(lookUp(['11.0.0.1'], false)).toBe('11.0.0.1');
  for (const addresses of [['10.0.0.1'], ['11.0.0.1', '127.0.0.1'], []])
    expect([lookUp(addresses, true), lookUp(addresses, false)]).toEqual(['refused', 'refused']);
});

test('without the setting, a loopback target is refused on saving and on delivery', async () => {
  const { server, receiver } = await startPair();
  await receiver.subscribe(server.operator, ['ACCOUNT_CREATED']);
  await restart(server, {});
  const { operator } = server;
  expect(await operator.refusals('webhookCreate', { input: { url: receiver.url } })).toEqual([
    'INVALID_INPUT input.url',
  ]);
  await operator.account();
  await server.runJobs();
  expect(receiver.take()).toEqual([]);
  expect((await operator.query('webhookDeliveries', {}, 'nodes { attempts { error } }')).nodes).toEqual([
    { attempts: [{ error: expect.stringContaining('WEBHOOK_ALLOW_PRIVATE') }] },
  ]);
});
