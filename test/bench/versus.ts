import { availableParallelism } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { loadArgon2 } from '../../server/src/platform/hashing/argon2.ts'
import { inParallel, PASSWORD } from '../support/http.ts'
import { startSeededBetterAuth } from './better-auth.ts'
import { startSeededKeyturn } from './keyturn.ts'
import { measure, type Sample } from './load.ts'
import manifest from './package.json' with { type: 'json' }
import { compare, printMachine, printRatios } from './report.ts'
import { FLAVORS, type Rig, withRig } from './rig.ts'

const USERS = 50_000
/** More than the server remembers signatures of, so each is verified again. */
const UNCACHED_SESSIONS = 20_000
const LOGIN_CONNECTIONS = 8
const FLOOD_CONNECTIONS = 256

/** A password hash with nothing around it, on every core. */
async function bare(verify: () => Promise<boolean>, seconds: number): Promise<Sample> {
  const start = performance.now()
  let count = 0
  await inParallel(availableParallelism() + 1, async () => {
    while (performance.now() - start < seconds * 1000) if (await verify()) count++
  })
  return { perSecond: (count * 1000) / (performance.now() - start) }
}

const argon2 = await loadArgon2()
const argon2Hash = await argon2.hash(PASSWORD, loadConfig({}, 'dev').argon2)

async function run(rig: Rig): Promise<void> {
  const seeded = await startSeededKeyturn(rig, USERS)
  // One for each, so that hashes and rotations do not count in getMe's memory.
  const [reading, writing] = [await seeded.serve(), await seeded.serve()]
  const betterAuth = await startSeededBetterAuth(rig, USERS)

  /** One connection would not get through the new tokens in its lead-in, so 32 show each first. */
  async function getMeAlone(seconds: number) {
    const work = await reading.getMe()
    await measure({ ...work, leadIn: 0 }, 1)
    return measure(work, seconds, 1)
  }

  async function getMeInFlood(seconds: number) {
    const work = await writing.getMe()
    const [sample] = await Promise.all([
      sleep(1000).then(() => measure(work, seconds, 4)),
      measure(writing.login(), seconds + 2, FLOOD_CONNECTIONS),
    ])
    await sleep(3000)
    return sample
  }

  printMachine(rig.database, `Better Auth ${manifest.devDependencies['better-auth']}`)
  const rates = await compare({
    'get-session, cookie cache': (seconds) => measure(betterAuth.getCachedSession, seconds),
    'getMe, every signature verified': async (seconds) =>
      measure(await reading.getMe(UNCACHED_SESSIONS), seconds),
    'get-session': (seconds) => measure(betterAuth.getSession, seconds),
    getMe: async (seconds) => measure(await reading.getMe(), seconds),
    'getMe, one connection': getMeAlone,
    'get-session, one connection': (seconds) => measure(betterAuth.getSession, seconds, 1),
    'bare rotation': seeded.rotateBare,
    'refresh without a key': async (seconds) =>
      measure(await writing.refresh({ withKey: false }), seconds),
    token: (seconds) => measure(betterAuth.token, seconds),
    refresh: async (seconds) => measure(await writing.refresh(), seconds),
    login: (seconds) => measure(writing.login(), seconds, LOGIN_CONNECTIONS),
    'bare argon2id': (seconds) => bare(() => argon2.verify(argon2Hash, PASSWORD), seconds),
    'getMe in a login flood': getMeInFlood,
  })
  printRatios(rates, [
    ['getMe', 'get-session'],
    ['getMe, one connection', 'get-session, one connection'],
    ['getMe, every signature verified', 'get-session'],
    ['getMe', 'get-session, cookie cache'],
    ['refresh', 'token'],
    ['refresh without a key', 'token'],
    ['bare rotation', 'token'],
    ['login', 'bare argon2id'],
  ])
  await seeded.close()
}

for (const flavor of FLAVORS) await withRig(run, flavor)
