import fc from 'fast-check'
import { expect, inject, test } from 'vitest'
import { SEED } from '../support/arbitraries.ts'
import { FACTOR_MOVES } from './harness/factor-moves.ts'
import { mswMocks } from './harness/msw-mocks.ts'
import { isRedirect, operations } from './harness/operations.ts'
import { createPlayer } from './harness/player.ts'
import { realServer } from './harness/real-server.ts'
import { setStage } from './harness/stage.ts'

/** Fewer on the embedded database, which `pnpm test` has to get through in minutes. */
const SEQUENCES = Number(process.env.TEST_SEQUENCES ?? (inject('flavor') ? 120 : 20))

/** The redirects are played together as "provider", and each backend has keys and a URL of its own. */
const played = operations
  .filter((operation) => !isRedirect(operation) && !operation.path.startsWith('/.well-known/'))
  .map(({ operationId }) => operationId)
/** Listed again, because other steps build on what they do. */
const leading = [
  'acceptInvitation',
  'acceptInvitation',
  'login',
  'refresh',
  'refresh',
  'requestPasswordReset',
  'createRole',
  'verifyEmail',
  'createIdentity',
  'listWebhookDeliveries',
  ...FACTOR_MOVES,
]

const anyMove = [...played, ...leading, 'provider', 'provider', 'wait', 'wait', 'wait', 'guess']

function sequenceOf(names) {
  const step = fc.record({
    name: fc.constantFrom(...names),
    dice: fc.array(fc.nat(59), { minLength: 12, maxLength: 12 }),
  })
  return fc.array(step, { minLength: 1, maxLength: 22, size: 'max' })
}

/** Resolves to a function that plays `numRuns` sequences on both, and to what has succeeded so far. */
async function startComparing(settings) {
  const succeeded = new Set()
  const observe = ({ operation, code }) => code === 'ok' && succeeded.add(operation)
  const stages = [
    await setStage(realServer, settings, observe),
    await setStage(mswMocks, settings, () => {}),
  ]

  async function agree(steps) {
    for (const stage of stages) await stage.reset()
    const [server, mocks] = stages.map(createPlayer)
    await Promise.all([server.begin(), mocks.begin()])
    for (const step of steps)
      expect(await mocks.play(step), step.name).toEqual(await server.play(step))
    expect(await mocks.traces()).toEqual(await server.traces())
  }
  const compare = (seed, numRuns, names = anyMove) =>
    fc.assert(fc.asyncProperty(sequenceOf(names), agree), { seed, numRuns, unbiased: true })
  return { compare, succeeded }
}

const timeout = Math.max(SEQUENCES, 120) * 10_000

test(`${SEQUENCES} or more random sequences get the same answers from the server and the mocks`, {
  timeout,
}, async () => {
  const { compare, succeeded } = await startComparing({ google: true, acme: true })
  await compare(SEED, SEQUENCES)

  // Whatever the seed, it goes on until every operation has done its work at least once.
  const unseen = () => played.filter((id) => !succeeded.has(id))
  for (let extra = 1; extra <= 50 && unseen().length > 0; extra++) {
    await compare(SEED + extra, 5, [...unseen(), ...unseen(), ...unseen(), ...leading, 'provider'])
  }
  expect(unseen()).toEqual([])
})

test('so do they with a rate limit, a grace period, other lifetimes and no sign-in by code', {
  timeout,
}, async () => {
  const settings = {
    google: true,
    acme: true,
    rateLimit: 1000,
    refreshGraceSeconds: 1800,
    accessTtlSeconds: 330,
    refreshTtlSeconds: 30 * 86_400,
    unverifiedCanInvite: false,
    emailCode: false,
    tokenClaims: ['email', 'name', 'external_id', 'app_metadata'],
  }
  await (await startComparing(settings)).compare(SEED, Math.ceil(SEQUENCES / 10))
})
