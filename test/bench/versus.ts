import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { hashPassword, verifyPassword } from 'better-auth/crypto'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { loadArgon2 } from '../../server/src/platform/hashing/argon2.ts'
import { inParallel, PASSWORD } from '../support/http.ts'
import { startProgram, urlOf } from '../support/programs.ts'
import { startSeededBetterAuth } from './better-auth.ts'
import { startSeededKeyturn } from './keyturn.ts'
import { measure, type Sample } from './load.ts'
import manifest from './package.json' with { type: 'json' }
import { compare, printMachine, printRatios } from './report.ts'
import { withRig } from './rig.ts'

const USERS = 50_000
/** More than the server remembers signatures of, so each is verified again. */
const UNCACHED_SESSIONS = 20_000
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
const scryptHash = await hashPassword(PASSWORD)

await withRig(async (rig) => {
  const seeded = await startSeededKeyturn(rig, USERS)
  const [keyturn, logging] = [
    await seeded.serve(),
    await seeded.serve({ KEYTURN_LOG_LEVEL: 'info' }),
  ]
  const betterAuth = await startSeededBetterAuth(rig, USERS)
  const hono = rig.own(
    startProgram(process.execPath, [join(import.meta.dirname, 'hono-server.js')]),
  )
  const ceiling = {
    url: await urlOf(hono),
    requests: [{ header: ['Accept', '*/*'] as [string, string] }],
    marker: '"ok"',
    pid: hono.pid,
  }

  const getMe = async (server: typeof keyturn, seconds: number, sessions?: number) =>
    measure(await server.getMe(sessions), seconds)

  async function getMeInFlood(seconds: number) {
    const work = await keyturn.getMe()
    const [sample] = await Promise.all([
      sleep(1000).then(() => measure(work, seconds, 4)),
      measure(keyturn.login(), seconds + 2, FLOOD_CONNECTIONS),
    ])
    await sleep(2000)
    return sample
  }

  printMachine(`MariaDB ${rig.version}`, `Better Auth ${manifest.devDependencies['better-auth']}`)
  const rates = await compare({
    getMe: (seconds) => getMe(keyturn, seconds),
    'Better Auth get-session': (seconds) => measure(betterAuth.getSession, seconds),
    'Better Auth get-session, cookie cache': (seconds) =>
      measure(betterAuth.getCachedSession, seconds),
    'getMe, every signature verified': (seconds) => getMe(keyturn, seconds, UNCACHED_SESSIONS),
    'getMe, request log on': (seconds) => getMe(logging, seconds),
    'bare Hono route': (seconds) => measure(ceiling, seconds),
    refresh: async (seconds) => measure(await keyturn.refresh(), seconds),
    'Better Auth token': (seconds) => measure(betterAuth.token, seconds),
    login: (seconds) => measure(keyturn.login(), seconds),
    'bare argon2id': (seconds) => bare(() => argon2.verify(argon2Hash, PASSWORD), seconds),
    // Its answers come in bursts, seconds apart, so it needs a longer run to be counted fairly.
    'Better Auth sign-in': (seconds) => measure({ ...betterAuth.signIn, leadIn: 5 }, seconds * 3),
    'bare scrypt': (seconds) =>
      bare(() => verifyPassword({ hash: scryptHash, password: PASSWORD }), seconds / 2),
    'getMe in a login flood': getMeInFlood,
  })
  printRatios(rates, [
    ['getMe', 'Better Auth get-session'],
    ['getMe, every signature verified', 'Better Auth get-session'],
    ['getMe', 'Better Auth get-session, cookie cache'],
    ['getMe', 'bare Hono route'],
    ['refresh', 'Better Auth token'],
    ['login', 'Better Auth sign-in'],
    ['login', 'bare argon2id'],
    ['bare argon2id', 'Better Auth sign-in'],
  ])
  await seeded.close()
})
