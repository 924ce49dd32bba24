import { expect, test } from 'vitest'
import { SEED } from '../support/arbitraries.ts'
import { modelBackend } from './model-backend.ts'
import { seededRandom, tally } from './random.ts'
import { DEVICES, startSimulation } from './simulation.ts'
import { inVirtualTime } from './virtual-time.ts'

const CALLS = Number(process.env.TEST_CALLS ?? 30_000)
const CALLS_PER_SESSION = 2000
/** Ten of the network and six of the storage. */
const KINDS_OF_FAULT = 16

const simulate = (device, seed, more?) =>
  inVirtualTime(seededRandom(seed), async () =>
    (await startSimulation(await modelBackend(), device, seed, more)).run(CALLS_PER_SESSION),
  )

test(`${CALLS} calls in virtual time end with no sign-out and no hung call`, {
  timeout: 0,
}, async ({ annotate }) => {
  const devices = Object.entries(DEVICES)
  const totals = {}
  const faultTotals = {}
  for (let seed = SEED; seed < SEED + CALLS / CALLS_PER_SESSION; seed++) {
    const [name, device] = devices[seed % devices.length]
    const { faults, signedIn, ...counts } = await simulate(device, seed)
    expect({ ...counts, signedIn }, `${name}, TEST_SEED=${seed}`).toMatchObject({
      signOuts: 0,
      hung: 0,
      signedIn: true,
    })
    for (const entry of Object.entries(counts)) tally(totals, ...entry)
    for (const entry of Object.entries(faults)) tally(faultTotals, ...entry)
  }
  await annotate(JSON.stringify({ ...totals, ...faultTotals }))
  expect(Object.keys(faultTotals)).toHaveLength(KINDS_OF_FAULT)
  expect(totals.calls).toBeGreaterThanOrEqual(CALLS)
  expect(totals.succeeded).toBeGreaterThan(CALLS / 4)
  expect(totals.rotations).toBeGreaterThan(CALLS / 100)
})

test.each(Object.entries(DEVICES))(
  'the model signs out %s whose keys differ',
  async (_, device) => {
    const withOwnKey = (next) => (request) => {
      request.headers.set('idempotency-key', `${Math.random()}`)
      return next(request)
    }
    expect((await simulate(device, SEED, { interceptors: [withOwnKey] })).signedIn).toBe(false)
  },
)
