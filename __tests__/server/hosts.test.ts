import { expect, test } from 'vitest'
import { refuseForeignHosts } from '../../src/server/hosts.js'

const statusFor = (hostname, options = {}) => refuseForeignHosts(() => ({ status: 200 }), options)({ hostname }).status

test.each(['localhost', 'atl.localhost', '127.0.0.1', '[::1]'])('%s is this machine', (hostname) => {
  expect(statusFor(hostname)).toBe(200)
})

test.each(['example.com', 'localhost.example.com', 'notlocalhost', '127.0.0.1.example.com', ''])(
  '"%s" is refused, unless the server was opened to the network',
  (hostname) => {
    expect(statusFor(hostname)).toBe(403)
    expect(statusFor(hostname, { host: '127.0.0.1' })).toBe(403)
    expect(statusFor(hostname, { host: '0.0.0.0' })).toBe(200)
  },
)
