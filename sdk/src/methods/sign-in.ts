import { failure, unexpected } from '../errors.ts'
import { areComplete, receive } from '../session/stored.ts'
import type { CallOptions, OperationId, Result, Schemas } from '../types.ts'
import { endOnServer } from './logout.ts'
import type { Parts } from './parts.ts'

type Answer = Schemas['Registration']

/**
 * Calls an operation that starts a session, and keeps that session. A sign-in of several steps
 * gives the `lastLogout` from before its first.
 */
export async function signIn(
  parts: Parts,
  id: OperationId,
  input: object | undefined,
  options?: CallOptions,
  { lastLogout }: Pick<Parts, 'lastLogout'> = parts,
): Promise<Result<Answer>> {
  const { call, store, cookieTurns, usesCookie } = parts
  const isOvertaken = () => parts.lastLogout !== lastLogout
  // Its answer would clear the new cookie.
  if (usesCookie) await lastLogout

  return cookieTurns(async () => {
    const result = await call<Answer>(id, input, options)
    if (result.error) return result

    const { user, tokens } = result.data
    const awaitsVerification = id === 'register' && Boolean(user) && tokens === null
    if (awaitsVerification) return result
    if (!areComplete(tokens, usesCookie)) return unexpected(200)

    await store.update((current) => (isOvertaken() ? current : receive(tokens)))
    if (!isOvertaken()) return result

    await endOnServer(parts, tokens)
    return failure('ABORTED', 'You signed out before the sign-in had finished.')
  })
}
