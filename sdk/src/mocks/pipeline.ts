import { HttpResponse } from 'msw'
import { ApiError, toProblem } from '#openapi/runtime/api-error.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { Context } from './context.ts'
import { guard } from './guards.ts'
import { handlers } from './handlers.ts'
import { identifyClient } from './model/client.ts'
import { sha256 } from './model/random.ts'
import { readPasskeyAnswer } from './passkey-answer.ts'
import type { Input } from './read-input.ts'
import type { Route } from './routes.ts'
import { isAllowedOrigin, pageOrigin } from './settings.ts'
import type { Signer } from './signer.ts'
import type { Store } from './store.ts'
import { REFRESH_COOKIE, usesCookie } from './tokens.ts'

export interface Incoming extends Route {
  headers: Headers
  cookies: Record<string, string>
  input: Input
  redirectError?: ApiError
}

type AnyHandler = (input: object, context: Context) => unknown

/** Answers a request as the server would: guards, validation, the handler, the response's schema. */
export async function respond(store: Store, signer: Signer, incoming: Incoming): Promise<Response> {
  const { operation, params, headers, cookies, input, redirectError } = incoming
  const bearer = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1]
  const claims = bearer === undefined ? undefined : await signer.verify(bearer)
  const verifier = input.raw.code_verifier
  const verifierHash = typeof verifier === 'string' ? await sha256(verifier) : undefined
  const passkeyAnswer = await readPasskeyAnswer(store, input)
  const responseHeaders = new Headers()
  const client = identifyClient(headers)

  try {
    const output = await store.update((world) => {
      const anonymous = {
        ...world,
        signer,
        cookies: headers.has('cookie')
          ? cookies
          : { [REFRESH_COOKIE]: world.state.cookie, ...cookies },
        responseHeaders,
        bearer,
        claims,
        proof: headers.get('keyturn-proof') ?? undefined,
        verifierHash,
        passkeyAnswer,
        redirectError,
      }
      const context = guard(operation, anonymous, params.organization_id)
      if (input.valid instanceof ApiError) throw input.valid
      // A browser adds Origin only after the service worker has seen the request.
      const origin = headers.get('origin') ?? pageOrigin()
      if (usesCookie(input.valid) && !isAllowedOrigin(world.settings, origin)) {
        throw new ApiError('ORIGIN_NOT_ALLOWED')
      }
      return (handlers[operation.id] as AnyHandler)(input.valid, context)
    }, client)
    return success(operation, output, responseHeaders)
  } catch (error) {
    if (error instanceof ApiError) return refusal(error, operation, responseHeaders)
    throw error
  }
}

function success({ status, response }: Operation, output: unknown, headers: Headers): Response {
  if (status === 302) headers.set('Location', String(output))
  if (!response) return new HttpResponse(null, { status, headers })
  return HttpResponse.json(response.parse(output) as object, { status, headers })
}

export function refusal(error: ApiError, operation?: Operation, headers = new Headers()): Response {
  const requestId = crypto.randomUUID()
  const problem = toProblem(error, requestId, operation)
  for (const [name, value] of Object.entries(problem.headers)) headers.set(name, value)
  return HttpResponse.json(problem.body, { status: problem.status, headers })
}
