import { expect, test } from 'vitest'
import { lockAfterMs } from '../../openapi/runtime/codes.ts'
import { limits } from '../../openapi/runtime/limits.ts'
import { findTotpStep, newTotpSetup } from '../../openapi/runtime/totp.ts'
import { DAY_MS, MINUTE_MS } from '../support/http.ts'

/** "12345678901234567890" in base32. */
const SECRET = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'

// Appendix B, for SHA-1. A code of six digits is the end of that of eight.
test.each([
  [59, 0x1, '94287082'],
  [1111111109, 0x23523ec, '07081804'],
  [1111111111, 0x23523ed, '14050471'],
  [1234567890, 0x273ef07, '89005924'],
  [2000000000, 0x3f940aa, '69279037'],
  [20000000000, 0x27bc86aa, '65353130'],
])("RFC 6238's code for second %i is accepted", (seconds, step, code) => {
  expect(findTotpStep(SECRET, code.slice(2), seconds * 1000)).toBe(step)
})

test('every tenth wrong code locks for twice as long, up to a week', () => {
  expect(
    [9, 10, 11, 20, 30, 200, 20_000].map((n) => lockAfterMs(n, limits.secondFactorLock)),
  ).toEqual([0, 15 * MINUTE_MS, 0, 30 * MINUTE_MS, 60 * MINUTE_MS, 7 * DAY_MS, 7 * DAY_MS])
})

test("an app's name and an address stay text in the URI, however long they are", () => {
  const { uri, secret } = newTotpSetup('A&B: x?secret=AAAA', 'a+b#c@example.com')
  const { pathname, searchParams } = new URL(uri)
  expect(decodeURIComponent(pathname)).toBe('/A&B  x?secret=AAAA:a+b#c@example.com')
  expect(searchParams.getAll('secret')).toEqual([secret])

  const longest = newTotpSetup('😀'.repeat(100), `${'😀'.repeat(64)}@${'ü'.repeat(185)}.com`)
  expect(longest.qr_svg).toMatch(/^<svg /)
})
