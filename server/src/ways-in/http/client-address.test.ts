import { expect, test } from 'vitest'
import { loadConfig } from '../../platform/config/config.ts'
import { identifyClient } from './client-address.ts'

const config = loadConfig({ KEYTURN_TRUSTED_PROXIES: '10.0.0.0/8, ::1' }, 'dev')

test.each([
  ['a stranger cannot name another address', '203.0.113.1', '198.51.100.1', '203.0.113.1'],
  ['a proxy can', '::ffff:10.0.0.1', '198.51.100.1', '198.51.100.1'],
  [
    'what the client wrote before that does not count',
    '10.0.0.1',
    '10.9.9.9, 198.51.100.1, 10.0.0.2',
    '198.51.100.1',
  ],
  ['a port is dropped', '::1', '198.51.100.1:4711', '198.51.100.1'],
  ['rubbish ends the search', '10.0.0.1', '198.51.100.1, unknown', '10.0.0.1'],
  ['IPv6 counts by its /64', '10.0.0.1', '[2001:DB8:0:1:a:b:c:d]:443', '2001:db8:0:1::/64'],
  ['without a peer nothing is believed', undefined, '198.51.100.1', 'unknown'],
])('%s', (_, peer, forwarded, network) => {
  expect(identifyClient(config, new Headers({ 'x-forwarded-for': forwarded }), peer).network).toBe(
    network,
  )
})
