import { ApiError } from '#openapi/runtime/api-error.ts'
import { findObstacle } from '../../platform/db/fitness.ts'
import type { ApiHandlers } from '../http/api.ts'

export const serviceHandlers = {
  getJwks(_, { services, headers }) {
    headers['Cache-Control'] = 'public, max-age=300'
    headers['Access-Control-Allow-Origin'] ??= '*'
    return services.keyring.jwks()
  },

  getHealth: () => ({ status: 'ok' }),

  async getReadiness(_, { services }) {
    const obstacle = await findObstacle(services.db)
    if (!obstacle) return { status: 'ok' }
    services.log.warn({ reason: obstacle.cause }, 'Keyturn is not ready')
    throw new ApiError('UNAVAILABLE')
  },
} satisfies Partial<ApiHandlers>
