import { setTimeout as sleep } from 'node:timers/promises'
import { createAuthClient } from '@keyturn/sdk'
import { decodeJwt } from 'jose'
import { expect, onTestFinished } from 'vitest'
import { inParallel, PASSWORD, rawApi } from '../support/http.ts'

const CLIENTS = 8
const MAX_MS = 300_000
/** What a fault may cause. Any other code is a failure of the test. */
const PASSING = ['ok', 'NETWORK_ERROR', 'TIMEOUT', 'UNAVAILABLE', 'UNEXPECTED_RESPONSE']

/** SDK clients that keep refreshing, beside a stream of users who register and log out. */
export async function startLoad(baseUrl: string) {
  const newClient = () => createAuthClient({ baseUrl, timeoutMs: 5000, retry: { baseDelayMs: 50 } })
  const outcomes: Record<string, number> = {}
  const registered: string[] = []
  const revoked: { access_token: string; refresh_token?: string }[] = []
  const deadline = Date.now() + MAX_MS
  let running = true
  let serial = 0
  onTestFinished(() => {
    running = false
  })

  async function counted<Result extends { error?: { code: string } }>(call: Promise<Result>) {
    const result = await call
    const code = result.error?.code ?? 'ok'
    outcomes[code] = (outcomes[code] ?? 0) + 1
    await sleep(result.error ? 50 : 5)
    return result
  }

  async function signUp() {
    const [auth, email] = [newClient(), `user${++serial}@example.com`]
    const { data } = await counted(auth.register({ email, password: PASSWORD }))
    if (data) registered.push(email)
    return { auth, tokens: data?.tokens }
  }

  async function repeat(work: () => Promise<unknown>) {
    while (running && Date.now() < deadline) await work()
  }

  const clients = (await inParallel(CLIENTS, signUp)).map(({ auth }) => auth)
  const loops = [
    ...clients.map((auth) =>
      repeat(async () => [await counted(auth.refresh()), await counted(auth.getMe())]),
    ),
    repeat(async () => {
      const { auth, tokens } = await signUp()
      if (tokens && !(await counted(auth.logout())).error) revoked.push(tokens)
    }),
  ]

  async function expectSignedIn() {
    for (const auth of clients) {
      expect((await auth.refresh()).error).toBeUndefined()
      expect((await auth.getMe()).error).toBeUndefined()
    }
  }

  return {
    expectSignedIn,

    /** Resolves once writes succeed again. */
    async progress(registrations = 1) {
      const target = registered.length + registrations
      const giveUpAt = Date.now() + 60_000
      while (registered.length < target) {
        if (Date.now() > giveUpAt) throw new Error(`No progress: ${JSON.stringify(outcomes)}`)
        await sleep(10)
      }
    },

    /** Stops the load, and checks that nothing acknowledged was lost or undone. */
    async expectNoHarm(sql: (text: string) => Promise<Record<string, unknown>[]>) {
      running = false
      await Promise.all(loops)
      expect(Object.keys(outcomes).filter((code) => !PASSING.includes(code))).toEqual([])

      const stored = new Set(
        (await sql('SELECT email FROM keyturn_users')).map(({ email }) => email),
      )
      expect(registered.filter((email) => !stored.has(email))).toEqual([])
      for (const auth of clients) {
        // The server accepts a token that is ahead of its row, so the row itself is compared.
        const { sid, gen } = decodeJwt((await auth.getSession())?.refresh_token ?? '')
        const [row] = await sql(`SELECT generation FROM keyturn_sessions WHERE id = '${sid}'`)
        expect(row?.generation).toBeGreaterThanOrEqual(Number(gen))
      }
      await expectSignedIn()

      const { getMe, refresh } = rawApi({ url: baseUrl })
      expect(revoked.length).toBeGreaterThan(0)
      for (const { access_token, refresh_token = '' } of revoked) {
        expect([
          (await getMe(access_token)).body.code,
          (await refresh(refresh_token)).body.code,
        ]).toEqual(['TOKEN_REVOKED', 'TOKEN_REVOKED'])
      }
      return JSON.stringify({ ...outcomes, registered: registered.length, revoked: revoked.length })
    },
  }
}
