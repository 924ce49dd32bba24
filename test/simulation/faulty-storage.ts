import type { AuthStorage } from '@keyturn/sdk'
import { forever, pause, type Random, tally } from './random.ts'

const FAULT_RATE = 0.06

type Faults = Record<string, (work: () => unknown) => unknown>

const refuse = () => {
  throw new Error('The storage failed.')
}

const WRITE_FAULTS: Faults = {
  'refused write': refuse,
  'hung write': forever,
  'write dropped in silence': () => {},
  'write refused after the work': (work) => [work(), refuse()],
}
const READ_FAULTS: Faults = { 'refused read': refuse, 'hung read': forever }

/** One device's storage. Only one with a lock is promised to survive reads that fail. */
export function createFaultyStorage(random: Random, hasLock: boolean) {
  const items = new Map<string, string>()
  const counts: Record<string, number> = {}
  let lastTurn: Promise<unknown> = Promise.resolve()

  function perhapsFail(faults: Faults, work: () => unknown) {
    if (random.next() >= FAULT_RATE) return work()
    const [name, fault] = random.pick(Object.entries(faults))
    tally(counts, name)
    return fault(work)
  }

  function lock(_, task) {
    const turn = lastTurn.then(task)
    lastTurn = turn.catch(() => {})
    return turn
  }

  return {
    items,
    counts,

    /** As a tab or a worker sees it. What a client does after its death is lost. */
    open(isAsync: boolean, isAlive: () => boolean): AuthStorage {
      const perform = (work) => (isAsync ? pause(random.next()).then(work) : work())
      const write = (work) => perform(() => perhapsFail(WRITE_FAULTS, () => isAlive() && work()))
      const read = (work) => perform(() => (hasLock ? perhapsFail(READ_FAULTS, work) : work()))
      return {
        getItem: (key) => read(() => items.get(key)),
        setItem: (key, value) => write(() => items.set(key, value)),
        removeItem: (key) => write(() => items.delete(key)),
        ...(hasLock && { lock }),
      }
    },

    /** As a server component sees its request's cookies: a copy that cannot be written. */
    snapshot(): AuthStorage {
      const copy = new Map(items)
      const write = random.pick([refuse, () => {}])
      return { getItem: (key) => copy.get(key), setItem: write, removeItem: write }
    },
  }
}
