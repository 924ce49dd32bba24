// Better Auth as its documentation sets it up for MySQL, at its best: with joins, and with no rate
// limit or request log.
import { createServer } from 'node:http'
import { betterAuth } from 'better-auth'
import { getMigrations } from 'better-auth/db/migration'
import { toNodeHandler } from 'better-auth/node'
import { admin } from 'better-auth/plugins/admin'
import { jwt } from 'better-auth/plugins/jwt'
import { createPool } from 'mysql2/promise'

const options = {
  baseURL: 'http://localhost',
  secret: process.env.SECRET,
  database: createPool({ uri: process.env.DATABASE_URL, timezone: 'Z' }),
  emailAndPassword: { enabled: true },
  session: { cookieCache: { enabled: process.env.COOKIE_CACHE === 'on', maxAge: 3600 } },
  // By default the plugin also signs a JWT at every get-session, which would slow that down.
  plugins: [jwt({ disableSettingJwtHeader: true }), ...(process.env.WITH_BANS ? [admin()] : [])],
  advanced: { database: { joins: true } },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
}
await (await getMigrations(options)).runMigrations()

const server = createServer(toNodeHandler(betterAuth(options)))
server.listen(0, '127.0.0.1', () => console.log(JSON.stringify(server.address())))
