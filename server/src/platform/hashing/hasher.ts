import { availableParallelism } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { randomToken } from '../tokens/random.ts'
import { type Argon2Cost, loadArgon2, meetsCost } from './argon2.ts'
import { parseForeignHash } from './foreign-hash.ts'
import type { Verification } from './formats/format.ts'
import { createQueue } from './queue.ts'

const WAITING_PER_THREAD = 64
const SHED_DELAY_MS = 500

export type Hasher = Awaited<ReturnType<typeof createHasher>>

export async function createHasher(cost: Argon2Cost) {
  const argon2 = await loadArgon2()
  // One more than the cores keeps them busy between hashes. Verifying tokens needs
  // libuv's pool too, so one thread is always left to it.
  const poolSize = Number(process.env.UV_THREADPOOL_SIZE) || 4
  const threads = Math.max(1, Math.min(availableParallelism() + 1, poolSize - 1))
  const { run: enqueue, isFull } = createQueue(threads, threads * WAITING_PER_THREAD)

  const hash = (password: string) => enqueue(() => argon2.hash(password.normalize('NFC'), cost))
  const decoy = await hash(randomToken())

  async function compare(stored: string, password: string): Promise<Verification> {
    if (!stored.startsWith('$argon2')) {
      // The import refuses a damaged or costly hash, but a row can also be written by hand.
      const foreign = parseForeignHash(stored)
      if (foreign && !foreign.excess) return foreign.verify(password)
      await argon2.verify(decoy, password)
      return { matches: false, outdated: false }
    }
    const normalised = password.normalize('NFC')
    if (await argon2.verify(stored, normalised)) {
      return { matches: true, outdated: !meetsCost(stored, cost) }
    }
    // An imported argon2 hash may be of the password as typed.
    const matches = normalised !== password && (await argon2.verify(stored, password))
    return { matches, outdated: true }
  }

  return {
    hash,
    /** Lets a request be shed before it costs a query. */
    async refuseIfBusy() {
      if (!isFull()) return
      // Answered at once, a flood comes straight back, and crowds out every other request.
      await sleep(SHED_DELAY_MS)
      throw new ApiError('UNAVAILABLE')
    },
    /** Without a stored hash it does the same work on a decoy, so that timing tells nothing. */
    verify: (stored: string | null | undefined, password: string) =>
      enqueue(() => compare(stored ?? decoy, password)),
  }
}
