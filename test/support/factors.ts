import { randomUUID } from 'node:crypto'
import { createAuthenticator } from '@keyturn/sdk/mocks'
import { decodeJwt } from 'jose'
import { TOTP_STEP_MS, totpCodeAt } from '../../openapi/runtime/totp.ts'
import { issueLinkCode } from '../../server/src/features/sign-in/providers/linking.ts'
import { sql } from './database.ts'
import { PASSWORD, rawApi } from './http.ts'
import type { startServer } from './server.ts'
import { code_challenge, code_verifier } from './visit.ts'

type Server = Awaited<ReturnType<typeof startServer>>

/** Enough to begin a flow, for which GitHub is not asked. */
export const GITHUB = { KEYTURN_GITHUB_CLIENT_ID: 'id', KEYTURN_GITHUB_CLIENT_SECRET: 'secret' }

export const ALL_METHODS = {
  KEYTURN_TOTP: 'true',
  KEYTURN_EMAIL_CODE: 'true',
  KEYTURN_PASSKEY_RP_ID: 'localhost',
}

/** Verifies a signed-in user's address and gets their proof. Resolves to what they can then do. */
export async function proved(server: Server, { access_token: token }: { access_token: string }) {
  const { call, getMe } = rawApi(server)
  const { id } = (await getMe(token)).body
  await sql(server.services, 'UPDATE keyturn_users SET email_verified = true WHERE id = ?', [id])
  const { proof } = (await call('auth/reauthenticate', { password: PASSWORD }, { token })).body
  const headers = { 'keyturn-proof': proof }

  async function succeed(path: string, json = {}) {
    const { status, body } = await call(`auth/${path}`, json, { token, headers })
    if (status >= 300) throw new Error(`${path} gave ${body.code}`)
    return body
  }

  async function startTotp() {
    const { secret } = await succeed('totp')
    const codeIn = (steps: number) =>
      totpCodeAt(secret, server.services.now().getTime() + steps * TOTP_STEP_MS)
    return { secret, codeIn }
  }

  async function startPasskey() {
    const authenticator = createAuthenticator({ origin: server.services.config.publicUrl })
    const credential = await authenticator.create(await succeed('passkeys/options'))
    const answer = async () =>
      authenticator.get((await call('auth/passkey-login/options', {})).body)
    return { credential, answer }
  }

  /** What would come back from GitHub. */
  function startLink(subject = randomUUID()) {
    const identity = { issuerKey: 'github', providerId: 'github', subject, email: null }
    const sessionId = `${decodeJwt(token).sid}`
    const link_code = issueLinkCode(server.services, {
      sessionId,
      challenge: code_challenge,
      identity,
    })
    return { link_code, code_verifier }
  }

  return {
    proof,
    startLink,
    addIdentity: async () => (await succeed('identities', startLink())).identity,
    startTotp,
    startPasskey,
    /** `codeIn(1)` is the first code that is not spent. */
    async enrolTotp() {
      const started = await startTotp()
      return { ...started, ...(await succeed('totp/confirm', { code: started.codeIn(0) })) }
    },
    async addPasskey() {
      const { credential, answer } = await startPasskey()
      return { ...(await succeed('passkeys', { credential })), answer }
    },
  }
}
