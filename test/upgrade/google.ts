import { rawApi, send } from '../support/http.ts'
import type { startGoogle } from '../support/openid.ts'
import { code_challenge, code_verifier } from '../support/visit.ts'

/** Signs the one Google user in, under `email`, at a server whose public URL has no port. */
export async function signInWithGoogle(
  server: { url: string },
  google: Awaited<ReturnType<typeof startGoogle>>,
  email: string,
) {
  const { call } = rawApi(server)
  const { headers } = await call(
    `auth/google?code_challenge=${code_challenge}&redirect_uri=http://localhost/`,
  )
  const callback = await google.answer(`${headers.get('location')}`, { sub: '1001', email })
  const back = await send(callback.replace('http://localhost', server.url), undefined, {
    headers: { cookie: `${headers.get('set-cookie')?.split(';')[0]}` },
  })
  const code = new URL(`${back.headers.get('location')}`).searchParams.get('code')
  return (await call('auth/exchange', { code, code_verifier })).body
}
