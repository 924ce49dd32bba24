import { createHmac, randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { startProgram, urlOf } from '../support/programs.ts'
import { query } from '../support/sql.ts'
import { ACTIVE_SESSIONS } from './keyturn.ts'
import type { Work } from './load.ts'
import { numbersTo, type Rig } from './rig.ts'

/** Better Auth twice on one database, without and with its cookie cache. Each user has a session. */
export async function startSeededBetterAuth(rig: Rig, userCount: number) {
  const env = {
    DATABASE_URL: await rig.newDatabase('better_auth'),
    SECRET: randomBytes(32).toString('hex'),
    NODE_ENV: 'production',
  }
  async function serve(COOKIE_CACHE: string) {
    const script = join(import.meta.dirname, 'better-auth-server.js')
    const program = rig.own(
      startProgram(process.execPath, [script], { env: { ...env, COOKIE_CACHE } }),
    )
    const pids = { server: Number(program.pid), database: rig.databasePid }
    return { pids, api: `${await urlOf(program)}/api/auth` }
  }
  const [plain, cached] = [await serve('off'), await serve('on')]
  await seed(env.DATABASE_URL, userCount)

  const numbers = Array.from(
    { length: ACTIVE_SESSIONS },
    (_, i) => 1 + Math.floor((i * userCount) / ACTIVE_SESSIONS),
  )
  const cookies = numbers.map((n) => {
    const token = String(n).padStart(32, '0')
    const signature = createHmac('sha256', env.SECRET).update(token).digest('base64')
    return `better-auth.session_token=${encodeURIComponent(`${token}.${signature}`)}`
  })
  const withCache: string[] = []
  for (const cookie of cookies) {
    const { headers } = await fetch(`${cached.api}/get-session`, { headers: { cookie } })
    const data = headers.getSetCookie().find((text) => text.includes('session_data'))
    if (!data) throw new Error('Better Auth did not accept a seeded session.')
    withCache.push(`${cookie}; ${data.split(';')[0]}`)
  }
  // Its first token makes the signing key.
  await fetch(`${plain.api}/token`, { headers: { cookie: `${cookies[0]}` } })

  const work = (
    { api, pids }: typeof plain,
    path: string,
    given: string[],
    marker: string,
  ): Work => ({
    url: `${api}/${path}`,
    requests: given.map((cookie) => ({ header: ['Cookie', cookie] })),
    marker,
    pids,
  })
  return {
    getSession: work(plain, 'get-session', cookies, '"email":"user'),
    getCachedSession: work(cached, 'get-session', withCache, '"email":"user'),
    token: work(plain, 'token', cookies, '"token":"ey'),
  }
}

async function seed(url: string, count: number) {
  const [id, times, from] = [
    "lpad(seq, 32, '0')",
    'utc_timestamp(), utc_timestamp()',
    `FROM ${numbersTo(count)}`,
  ]
  await query(
    url,
    `INSERT INTO user (id, name, email, emailVerified, createdAt, updatedAt)
      SELECT ${id}, concat('User ', seq), concat('user', seq, '@example.com'), false, ${times} ${from}`,
  )
  await query(
    url,
    `INSERT INTO session (id, token, userId, expiresAt, createdAt, updatedAt)
      SELECT ${id}, ${id}, ${id}, utc_timestamp() + INTERVAL 7 DAY, ${times} ${from}`,
  )
  await query(url, 'ANALYZE TABLE user, session')
}
