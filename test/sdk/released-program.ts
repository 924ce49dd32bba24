// Uses the types as a program written against version 0.1.0 may. It is compiled and never run.
import {
  type AccessTokenClaims,
  type AuthClient,
  type AuthClientOptions,
  type AuthError,
  type AuthStorage,
  type CallOptions,
  createAuthClient,
  type Input,
  type Interceptor,
  type OperationId,
  type Outcome,
  type paths,
  type Result,
  type RetryOptions,
  type Schemas,
  type Session,
  type Tokens,
} from '@keyturn/sdk'
import createClient from 'openapi-fetch'

const storage: AuthStorage = localStorage
const retry: RetryOptions = { retries: 1 }
const passing: Interceptor = (next) => (request) => next(request)
const options: AuthClientOptions = { baseUrl: '', storage, retry, interceptors: [passing], fetch }
const auth: AuthClient = createAuthClient({ ...options, fetch: (request) => fetch(request) })

export const asFetch: typeof fetch = auth.fetch
export const ownApi = createClient<paths>({ fetch: auth.fetch })
export const wrapped: AuthClient = { ...auth, fetch, getAccessToken: async () => null }
export const send: ((request: Request) => Promise<Response>) | undefined = options.fetch

function unwrap<Data, Code extends string>(result: Result<Data, Code>): Data {
  if (result.error) throw new Error(result.error.detail)
  return result.data
}

function errorOf<Id extends OperationId>(outcome: Outcome<Id>): AuthError | undefined {
  return outcome.error
}

function describe<Id extends OperationId>({ error }: Outcome<Id>): string {
  return error ? `${error.code} ${error.status} ${error.retryAfterSeconds} ${error.errors}` : 'ok'
}

function dataOf<Id extends OperationId>(outcome: Outcome<Id>) {
  return unwrap(outcome)
}

interface LoginForm extends Input<'login'> {
  remember: boolean
}

type LoginCode = NonNullable<Outcome<'login'>['error']>['code']
const WORDING: Partial<Record<LoginCode, string>> = {
  INVALID_CREDENTIALS: 'Wrong',
  TIMEOUT: 'Slow',
}

export const fakeFailure = (code: 'INVALID_CREDENTIALS' | 'TIMEOUT'): Outcome<'login'> => ({
  error: { code, detail: '', status: 400 },
})
export const fakeLockout: AuthClient['login'] = async () => ({
  error: { code: 'ACCOUNT_LOCKED', detail: '', status: 423, retryAfterSeconds: 900 },
})

export async function run(form: LoginForm, tokens: Tokens, callOptions: CallOptions) {
  const outcome: Outcome<'login'> = await auth.login(form, callOptions)
  const general: Result<Schemas['SignIn']> = outcome
  const narrowed: AuthError<LoginCode> | undefined = outcome.error
  const user: Schemas['User'] = unwrap(await auth.getMe())
  const signIn: Schemas['SignIn'] = unwrap(await auth.finishGoogleLogin())
  const awaited: Schemas['User'] = await auth.getMe().then(unwrap)
  const { data } = await auth.api.GET('/api/v1/auth/me')
  const { error } = await auth.finishGoogleLogin()
  await auth.setSession(tokens)
  await auth.fetch('/orders', { method: 'POST', timeoutMs: 1 })
  const session: Session | null = await auth.getSession()
  const claims: AccessTokenClaims | undefined = session?.claims
  return [
    [general, narrowed && WORDING[narrowed.code], user.email, data?.email, claims?.org?.role],
    [errorOf<'login'>(outcome), describe<'login'>(outcome), dataOf<'login'>(outcome)],
    [signIn, awaited, error?.code === 'GOOGLE_DENIED'],
  ]
}
