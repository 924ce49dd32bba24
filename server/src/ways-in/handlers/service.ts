import { sql } from 'drizzle-orm'
import type { ApiHandlers } from '../http/api.ts'

export const serviceHandlers = {
  getJwks(_, { services, headers }) {
    headers['Cache-Control'] = 'public, max-age=300'
    headers['Access-Control-Allow-Origin'] ??= '*'
    return services.keyring.jwks()
  },

  getHealth: () => ({ status: 'ok' }),

  async getReadiness(_, { services }) {
    await services.db.execute(sql`SELECT 1`)
    return { status: 'ok' }
  },
} satisfies Partial<ApiHandlers>
