import { randomKey } from '../encoding.ts'
import { errorOfException } from '../errors.ts'
import type { Methods } from '../generated/methods.ts'
import { operations } from '../generated/operations.ts'
import type { Stored } from '../session/stored.ts'
import type { CallOptions, OperationId, Result, Schemas } from '../types.ts'
import { untilAborted, withinTime } from '../waiting.ts'
import { logout } from './logout.ts'
import type { Parts } from './parts.ts'
import { refresh } from './refresh.ts'
import { signIn } from './sign-in.ts'

type Fields = Record<string, string | undefined>
type Method = (input?: Fields, options?: CallOptions) => Promise<Result<unknown>>

/** These end the caller's session when their input names it, or its user. */
const MAY_END_OWN: Partial<Record<OperationId, { field: string; claim: 'sid' | 'sub' }>> = {
  revokeSession: { field: 'session_id', claim: 'sid' },
  revokeUserSessions: { field: 'user_id', claim: 'sub' },
}

/** A method for each operation, which also does to the session what the operation does to it. */
export function createMethods(parts: Parts): Methods {
  const methods: Record<string, Method> = {}
  for (const id of Object.keys(operations) as OperationId[]) {
    methods[id] = (input, options) =>
      untilAborted(perform(parts, id, input, options), options?.signal).catch((thrown) => ({
        error: errorOfException(thrown, options?.signal),
      }))
  }
  return methods as unknown as Methods
}

async function perform(parts: Parts, id: OperationId, input?: Fields, options?: CallOptions) {
  if (id === 'refresh') return refresh(parts, input)
  if (id === 'logout') return logout(parts, input, options)
  if (operations[id].session === 'starts') return signIn(parts, id, input, options)
  if (!operations[id].sendsToken) return parts.call(id, input, options)
  return callAsUser(parts, id, input, options)
}

async function callAsUser(parts: Parts, id: OperationId, input?: Fields, options?: CallOptions) {
  const { call, store, refresher } = parts
  const caller = await withinTime(store.readOrPresume(), options?.timeoutMs ?? 0)
  const proof = operations[id].takesProof ? (options?.proof ?? parts.proof) : undefined
  const result = await call(id, input, { ...options, headers: { 'keyturn-proof': proof } })
  if (id === 'reauthenticate' && result.data) parts.proof = (result.data as Schemas['Proof']).proof
  if (result.error || !caller) return result

  // Someone else may have signed in meanwhile.
  const isCaller = (current: Stored | undefined): current is Stored => current?.id === caller.id
  const effect = operations[id].session
  if (effect === 'ends') await store.clear(isCaller)
  if (MAY_END_OWN[id]) await store.clear((now) => isCaller(now) && isNamed(now, id, input))
  if (effect === 'changes') {
    const marked = await store.update((now) =>
      isCaller(now) ? { ...now, stale: randomKey() } : now,
    )
    // Should this refresh fail, the mark stays and the next call tries again.
    if (marked?.stale) await refresher.renew(marked)
  }
  return result
}

function isNamed({ claims }: Stored, id: OperationId, input: Fields | undefined): boolean {
  const target = MAY_END_OWN[id]
  // The server takes a UUID in either case.
  return target !== undefined && input?.[target.field]?.toLowerCase() === claims?.[target.claim]
}
