import { expect, test } from 'vitest'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { rawApi } from '../support/http.ts'
import { succeed } from '../support/programs.ts'
import { startServer } from '../support/server.ts'

test("oathtool's codes confirm an enrolment and finish a sign-in", async () => {
  const server = await startServer({ settings: ALL_METHODS })
  const { call, signUp, login } = rawApi(server)
  const ada = await signUp()
  const { secret } = await (await proved(server, ada)).startTotp()
  // This step's code and the next.
  const printed = await succeed('oathtool', ['--totp', '--base32', '--window=1', secret])
  const [first, second] = printed.trim().split('\n')

  const confirmed = await call('auth/totp/confirm', { code: first }, { token: ada.access_token })
  const { challenge } = (await login(ada.email)).body
  const signedIn = await call('auth/second-factor', { challenge, code: second })
  expect([confirmed.status, signedIn.status]).toEqual([200, 200])
})
