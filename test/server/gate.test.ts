import { expect, test } from 'vitest'
import { sql } from '../support/database.ts'
import { ALL_METHODS, proved } from '../support/factors.ts'
import { newestCode, newestToken, PASSWORD, rawApi, send } from '../support/http.ts'
import { startGoogle, startOwnProvider } from '../support/openid.ts'
import { PROFILES, specOf } from '../support/profiles.ts'
import { startServer } from '../support/server.ts'
import { listOperations, needsToken, publishedSpec } from '../support/spec.ts'
import { code_challenge, code_verifier } from '../support/visit.ts'

const email = 'ada@gmail.com'
const JWT = /eyJ[\w-]+\.[\w-]+\.[\w-]+/

/** The text of a part of a spec, with that of all that it refers to. */
function expand(spec, part): string {
  return JSON.stringify(part).replace(/"#\/([^"]+)"/g, (_, path) =>
    expand(
      spec,
      path.split('/').reduce((node, key) => node[key], spec),
    ),
  )
}

/** Everything that a stranger may call, in all five APIs. */
const open = [['main', publishedSpec], ...PROFILES.map((name) => [name, specOf(name)])].flatMap(
  ([api, spec]) =>
    listOperations(spec)
      .filter((operation) => !needsToken(operation))
      .map((operation) => {
        const [success] = Object.values(operation.responses)
        return { ...operation, api, givesTokens: /access_?token/i.test(expand(spec, success)) }
      }),
)

/** Ada, who has everything but her phone: the password, the mailbox, providers and an older session. As a stranger she has no account. */
async function setScene({ hasTotp = false, isStranger = false, more = {} }) {
  const google = await startGoogle()
  const acme = await startOwnProvider('acme', 'gmail.com')
  const settings = {
    ...acme.settings,
    KEYTURN_OIDC: 'acme',
    ...google.settings,
    ...ALL_METHODS,
    KEYTURN_PROFILES: PROFILES.join(),
    KEYTURN_APP_URL: 'https://app.example.com',
    ...more,
  }
  const server = await startServer({ settings })
  const { call, signUp, login } = rawApi(server)
  const factors = isStranger ? undefined : await proved(server, await signUp(email))
  const { refresh_token } = (await login(email)).body.tokens ?? {}
  const totp = hasTotp ? await factors.enrolTotp() : undefined

  async function comeBack(start: string) {
    const { headers } = await send(`${server.url}${start}?code_challenge=${code_challenge}`)
    const callback = await (start.endsWith('acme') ? acme : google).answer(
      headers.get('location'),
      { email },
    )
    return send(callback, undefined, {
      headers: { cookie: headers.get('set-cookie').split(';')[0] },
    })
  }

  /** An operation takes from this whatever it knows. One that needs more fails the first test. */
  async function allSheHas(takesGoogleCode: boolean) {
    await call('auth/password-reset/request', { email })
    await call('auth/email-code/request', { email })
    const mails = await server.mailbox()
    const redirect = takesGoogleCode && (await comeBack('/api/v1/auth/google'))
    return {
      email,
      ...{ password: PASSWORD, new_password: PASSWORD, password_confirmation: PASSWORD },
      ...{ name: 'Ada', first_name: 'Ada', last_name: 'King', firstName: 'Ada', lastName: 'King' },
      ...{ refresh_token, refreshToken: refresh_token },
      token: isStranger
        ? 'none'
        : newestToken(mails.filter(({ subject }) => subject.startsWith('Reset'))),
      code: redirect
        ? new URL(redirect.headers.get('location')).searchParams.get('code')
        : newestCode(mails),
      code_verifier,
      challenge: (await login(email)).body.challenge,
    }
  }

  /** Resolves to the whole answer as text, and to how many sessions it has started. */
  async function attempt(operation, more = {}) {
    const { method } = operation
    const path = operation.path.replace('{provider}', 'acme')
    const input = { ...(await allSheHas(/code_verifier/.test(JSON.stringify(operation)))), ...more }
    const count = async () => (await sql(server.services, 'SELECT id FROM keyturn_sessions')).length
    const before = await count()
    const { headers, body } = path.endsWith('/callback')
      ? await comeBack(path.replace('/callback', ''))
      : await send(server.url + path, method === 'GET' ? undefined : input, { method })
    return { text: JSON.stringify([...headers, body]), started: (await count()) - before }
  }
  return { attempt, factors, totp, services: server.services }
}

/** What these need besides, or instead, to give tokens. */
const WAYS_IN = {
  register: () => ({ email: 'new@example.com' }),
  verifySecondFactor: ({ totp }) => ({ code: totp.codeIn(1) }),
  loginWithPasskey: async ({ factors }) => ({
    credential: await (await factors.addPasskey()).answer(),
  }),
}

const waysIn = open.filter(
  ({ givesTokens, api, operationId }) =>
    givesTokens || `${api} ${operationId}` === 'flat googleCallback',
)

test.each(waysIn)('$api $operationId gives a token where no code is missing', async (operation) => {
  const scene = await setScene({ hasTotp: operation.operationId === 'verifySecondFactor' })
  const more = await WAYS_IN[operation.operationId]?.(scene)
  expect((await scene.attempt(operation, more)).text).toMatch(JWT)
})

test.each(open)(
  '$api $operationId gives none to a user with TOTP before the code',
  async (operation) => {
    const { text, started } = await (await setScene({ hasTotp: true })).attempt(operation)
    expect(text).not.toMatch(JWT)
    expect(started).toBe(0)
  },
)

test.each(open.filter(({ operationId }) => operationId === 'login'))(
  '$api login says what is missing',
  async (operation) => {
    const { text } = await (await setScene({ hasTotp: true })).attempt(operation)
    expect(text).toContain('authenticator app')
    expect(text.includes('challenge')).toBe(operation.api === 'main')
  },
)

test.each(['closed', 'invited'])(
  'under %s registration, nothing that a stranger may call makes a user',
  async (policy) => {
    /** Resolves to the operations that made one. */
    async function tryAll(KEYTURN_REGISTRATION) {
      const { attempt, services } = await setScene({
        isStranger: true,
        more: { KEYTURN_REGISTRATION },
      })
      const makers = []
      for (const operation of open) {
        const { text } = await attempt(operation)
        const { affectedRows } = await sql(services, 'DELETE FROM keyturn_users')
        await sql(services, 'DELETE FROM keyturn_counters')
        const name = `${operation.api} ${operation.operationId}`
        if (affectedRows > 0) makers.push(name)
        else if (/REGISTRATION_CLOSED|cannot be made here|open invitation/.test(text))
          refusers.push(name)
      }
      return makers
    }
    const refusers = []
    const makers = await tryAll('open')
    expect(makers.length).toBeGreaterThan(8)
    expect(await tryAll(policy)).toEqual([])
    expect(refusers).toEqual(makers.filter((name) => name !== 'main exchangeCode'))
  },
)
