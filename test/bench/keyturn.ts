import { buildServices } from '../../server/src/assembly/build-services.ts'
import { createServiceKey } from '../../server/src/features/admin/service-keys.ts'
import { grantTokens } from '../../server/src/features/sign-in/grant.ts'
import { policyOf } from '../../server/src/features/sign-in/policy.ts'
import { loadConfig } from '../../server/src/platform/config/config.ts'
import { openDatabase } from '../../server/src/platform/db/open.ts'
import { createLogger } from '../../server/src/platform/log.ts'
import { randomToken, sha256 } from '../../server/src/platform/tokens/random.ts'
import { readSessions } from '../../server/src/records/signed-in.ts'
import { inParallel, PASSWORD } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { startKeyturn } from '../support/programs.ts'
import { connect, query } from '../support/sql.ts'
import { startCpuClock } from './cpu.ts'
import type { Sample, Work } from './load.ts'
import { numbersTo, type Rig } from './rig.ts'

/** How many sessions a load spreads over, evenly across the table. */
export const ACTIVE_SESSIONS = 2000

const ROTATE = `UPDATE keyturn_sessions SET generation = generation + 1, rotated_at = utc_timestamp(3),
  expires_at = utc_timestamp(3) + INTERVAL 7 DAY WHERE id = ?`

const ID_PREFIX = '01900000-0000-7000-8000-'
export const idOf = (n: number) => ID_PREFIX + String(n).padStart(12, '0')

/** The built `keyturn serve`, on a database with `userCount` users who each have a session. */
export async function startSeededKeyturn(rig: Rig, userCount: number) {
  const env = {
    DATABASE_URL: await rig.newDatabase(`keyturn${userCount}`),
    KEYTURN_SECRET: randomToken(),
    KEYTURN_PUBLIC_URL: 'http://localhost',
    // Every request is counted and logged, as by default, and none is refused.
    KEYTURN_RATE_LIMIT: '1000000',
    KEYTURN_SESSION_RATE_LIMIT: '1000000',
    HOST: '127.0.0.1',
  }
  const config = loadConfig(env, 'command')
  const database = await openDatabase(config)
  const services = await buildServices({
    config,
    secret: env.KEYTURN_SECRET,
    database,
    log: createLogger('silent'),
    clock: Date.now,
  })
  const secret = randomToken()
  await seed(env.DATABASE_URL, userCount, await services.hasher.hash(PASSWORD), sha256(secret))

  const serviceKey = await createServiceKey(services, 'bench', { readOnly: true })

  const spread = (count: number) =>
    Array.from({ length: count }, (_, i) => 1 + Math.floor((i * userCount) / count))

  /** Tokens as the server would issue them now, so that no run depends on the one before. */
  async function tokensFor(count: number) {
    const sessions = [...(await readSessions(database.db, spread(count).map(idOf))).values()]
    const policy = policyOf(config, 'main')
    return sessions.map((session) => grantTokens(services, { ...session, secret }, policy).tokens)
  }

  async function serve() {
    const PORT = String(await freePort())
    const program = rig.own(startKeyturn(['serve'], { env: { ...env, PORT }, quiet: true }))
    await program.printed(/Keyturn is listening/)
    const api = `http://127.0.0.1:${PORT}/api/v1/auth`
    const pids = { server: Number(program.pid), database: rig.databasePid }
    return {
      pids,
      async getMe(count = ACTIVE_SESSIONS): Promise<Work> {
        const requests: Work['requests'] = (await tokensFor(count)).map(({ access_token }) => ({
          header: ['Authorization', `Bearer ${access_token}`],
        }))
        return { url: `${api}/me`, requests, marker: '"email":"user', pids }
      },
      async refresh({ withKey = true } = {}): Promise<Work> {
        const requests: Work['requests'] = (await tokensFor(ACTIVE_SESSIONS)).map(
          ({ refresh_token }) => ({
            header: [withKey ? 'Idempotency-Key' : 'X-Unread', randomToken()],
            body: { refresh_token },
          }),
        )
        return {
          url: `${api}/refresh`,
          requests,
          marker: '"refresh_token":"ey',
          rotates: true,
          pids,
        }
      },
      /** The console's list of users, with each of these queries in turn. */
      listUsers: (queries: string[]): Work => ({
        url: `http://127.0.0.1:${PORT}/api/v1/admin/users`,
        requests: queries.map((query) => ({
          header: ['Authorization', `Bearer ${serviceKey}`],
          query,
        })),
        marker: '"email":"user',
        pids,
      }),
      login: (): Work => ({
        url: `${api}/login`,
        requests: spread(ACTIVE_SESSIONS).map(credentialsOf),
        marker: '"refresh_token":"ey',
        pids,
      }),
    }
  }

  /** A refresh's one durable write, on as many connections as the server has, with nothing around it. */
  async function rotateBare(seconds: number): Promise<Sample> {
    const ids = spread(ACTIVE_SESSIONS).map(idOf)
    const [start, stopClock] = [performance.now(), startCpuClock(rig.databasePid)]
    let count = 0
    await inParallel(config.databaseLimits.poolSize, async () => {
      const connection = await connect(env.DATABASE_URL)
      while (performance.now() - start < seconds * 1000) {
        await connection.query(ROTATE, [ids[count++ % ids.length]])
      }
      await connection.close()
    })
    return { perSecond: (count * 1000) / (performance.now() - start), databaseUs: stopClock(count) }
  }

  return { serve, rotateBare, close: database.driver.close }
}

const credentialsOf = (n: number): Work['requests'][number] => ({
  header: ['User-Agent', 'wrk'],
  body: { email: `user${n}@example.com`, password: PASSWORD },
})

async function seed(url: string, count: number, passwordHash: string, secretHash: string) {
  const id = `concat('${ID_PREFIX}', lpad(seq, 12, '0'))`
  const email = "concat('user', seq, '@example.com')"
  await query(
    url,
    `INSERT INTO keyturn_users (id, email, email_key, password_hash, first_name, last_name, auth_provider, created_at)
      SELECT ${id}, ${email}, ${email}, ?, 'User', seq, 'password', utc_timestamp() FROM ${numbersTo(count)}`,
    [passwordHash],
  )
  await query(
    url,
    `INSERT INTO keyturn_sessions (id, user_id, profile, secret_hash, created_at, rotated_at, expires_at)
      SELECT ${id}, ${id}, 'main', ?, utc_timestamp(), utc_timestamp(), utc_timestamp() + INTERVAL 7 DAY FROM ${numbersTo(count)}`,
    [secretHash],
  )
  await query(url, 'ANALYZE TABLE keyturn_users, keyturn_sessions')
}
