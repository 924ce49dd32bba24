import { createHash } from 'node:crypto'
import { rawApi, send } from './http.ts'

export const APP = 'https://app.example.com'
export const code_verifier = 'v'.repeat(43)
export const code_challenge = createHash('sha256').update(code_verifier).digest('base64url')

interface Answering<Account> {
  answer(url: string, account: Account): Promise<string>
}

export const queryOf = (url: string | null) => Object.fromEntries(new URL(`${url}`).searchParams)

/** A browser's way through a provider, step by step, over raw HTTP. */
export function visiting<Account>(
  server: { url: string },
  id: string,
  provider: Answering<Account>,
) {
  const { call } = rawApi(server)

  async function begin(account: Account) {
    const { headers } = await call(`auth/providers/${id}?code_challenge=${code_challenge}`)
    const atProvider = `${headers.get('location')}`
    const cookie = `${headers.get('set-cookie')?.split(';')[0]}`
    return { atProvider, cookie, callback: await provider.answer(atProvider, account) }
  }

  /** Resolves to the query that the app gets, or to the refusal that stops the browser. */
  async function finish({ callback, cookie }: { callback: string; cookie: string }) {
    const { headers, body } = await send(callback, undefined, { headers: { cookie } })
    return headers.has('location') ? queryOf(headers.get('location')) : { error: body.code }
  }

  /** Resolves to the user, or to the code of the refusal. */
  async function signIn(account: Account) {
    const { code, error } = await finish(await begin(account))
    if (error) return error
    const { body } = await call('auth/exchange', { code, code_verifier })
    return body.user ?? body.code
  }
  return { begin, finish, signIn }
}
