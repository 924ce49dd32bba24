import { type AuthClient, type AuthClientOptions, createAuthClient } from '@keyturn/sdk'
import { DAY_MS, HOUR_MS, inParallel, MINUTE_MS, PASSWORD } from '../support/http.ts'
import { createMemoryStorage } from '../support/memory-storage.ts'
import type { Backend } from './backend.ts'
import { createFaultyNetwork } from './faulty-network.ts'
import { createFaultyStorage } from './faulty-storage.ts'
import { pause, seededRandom } from './random.ts'

const CLIENTS = 4
const CALLS_PER_ROUND = 25
const HUNG_AFTER_MS = 30_000

/** Who shares the session. A worker's storage is asynchronous, and so has a lock. */
export const DEVICES = {
  'tabs and server renders': { transport: 'bearer', hasWorkers: false },
  'tabs, workers and server renders': { transport: 'bearer', hasWorkers: true },
  'tabs and workers on a cookie': { transport: 'cookie', hasWorkers: true },
} as const

export type Device = (typeof DEVICES)[keyof typeof DEVICES]

/** Each resolves to whether it succeeded. */
const CALLS: ((auth: AuthClient, url: string) => Promise<boolean>)[] = [
  async (auth) => !(await auth.getMe()).error,
  async (auth) => !(await auth.listSessions()).error,
  async (auth) => !(await auth.updateMe({ name: 'Ada' })).error,
  async (auth) => !(await auth.refresh()).error,
  async (auth, url) => Boolean((await auth.fetch(`${url}/api/v1/auth/me`).catch(() => {}))?.ok),
  (auth) => auth.getAccessToken().then(Boolean, () => false),
]

/** Several clients on one session, with a network and a storage that fail in every way. */
export async function startSimulation(
  backend: Backend,
  { transport, hasWorkers }: Device,
  seed: number,
  more: Partial<AuthClientOptions> = {},
) {
  const random = seededRandom(seed)
  const network = createFaultyNetwork(backend, random)
  const storage = createFaultyStorage(random, hasWorkers)
  const counts = { calls: 0, succeeded: 0, hung: 0, signOuts: 0 }
  const events = { restarts: 0, clockJumps: 0, renders: 0, workerCalls: 0 }

  const createClient = (options: Partial<AuthClientOptions>) =>
    createAuthClient({
      baseUrl: backend.url,
      transport,
      fetch: (request) => network.send(request),
      timeoutMs: 120,
      retry: { baseDelayMs: 4, maxDelayMs: 20 },
      onStorageError() {},
      ...more,
      ...options,
    })
  const calmClient = () =>
    createClient({
      storage: createMemoryStorage(storage.items),
      fetch: network.sendSafely,
      timeoutMs: 0,
    })

  /** A client that can die as a closed tab does: from then on it sends and stores nothing. */
  function launch() {
    const isWorker = hasWorkers && random.next() < 0.5
    let isAlive = true
    const auth = createClient({
      storage: storage.open(isWorker, () => isAlive),
      fetch: async (request) => {
        if (!isAlive) throw new TypeError('Closed')
        return network.send(request, () => isAlive)
      },
    })
    auth.subscribe((session) => {
      if (!session && isAlive) counts.signOuts++
    })
    return { auth, isWorker, kill: () => (isAlive = false) }
  }

  await calmClient().register({ email: 'ada@example.com', password: PASSWORD })
  const clients = Array.from({ length: CLIENTS }, launch)

  /** Half of the renders are made as the manual says, and half try to rotate, twice. */
  async function render(): Promise<boolean> {
    events.renders++
    const auth = createClient({ storage: storage.snapshot(), refresh: random.next() < 0.5 })
    await auth.refresh()
    await auth.refresh()
    return !(await auth.getMe()).error
  }

  let turns = 0

  function act(jumpClock: (skewMs: number) => void): Promise<boolean> {
    // Counted and not drawn, so that a short run has its share of each. The calls' times are random.
    const turn = turns++ % CALLS_PER_ROUND
    if (turn === 8) {
      clients.shift()?.kill()
      clients.push(launch())
      events.restarts++
    } else if (turn === 16) {
      jumpClock((random.next() - 0.5) * 12 * HOUR_MS)
      events.clockJumps++
    } else if (random.next() < 0.06 && transport === 'bearer') {
      return render()
    }
    const { auth, isWorker } = random.pick(clients)
    if (isWorker) events.workerCalls++
    return random.pick(CALLS)(auth, backend.url)
  }

  async function call(jumpClock: (skewMs: number) => void) {
    await pause(random.next() * 100)
    let timer: NodeJS.Timeout
    const hang = new Promise((resolve) => (timer = setTimeout(resolve, HUNG_AFTER_MS, 'hung')))
    const outcome = await Promise.race([act(jumpClock), hang])
    clearTimeout(timer)
    counts.calls++
    if (outcome === 'hung') counts.hung++
    else if (outcome) counts.succeeded++
  }

  return {
    settle: network.settle,
    /** A client on the device's storage, or on a copy of it as it is now. */
    owner: () => createClient({ storage: createMemoryStorage(storage.items) }),
    thief: () => createClient({ storage: createMemoryStorage(new Map(storage.items)) }),

    async run(callCount: number) {
      const realNow = Date.now
      function jumpClock(skewMs: number) {
        Date.now = () => realNow() + skewMs
      }
      try {
        while (counts.calls < callCount && counts.signOuts === 0) {
          // No request is in the network while hours pass: one that late is taken for theft.
          backend.advanceClock(random.pick([0, 16 * MINUTE_MS, 16 * MINUTE_MS, DAY_MS]))
          await inParallel(CALLS_PER_ROUND, () => call(jumpClock))
          await network.settle()
        }
      } finally {
        Date.now = realNow
      }
      const signedIn = !(await calmClient().refresh()).error
      const { rotations } = await backend.session()
      const faults = { ...network.counts, ...storage.counts }
      return { ...counts, ...events, rotations, faults, signedIn }
    },
  }
}
