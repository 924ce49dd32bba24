import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { secondConnection, sql } from '../support/database.ts'
import { newKey, rawApi } from '../support/http.ts'
import { startServer } from '../support/server.ts'

test('a repeat that arrived within the grace period is no theft, however long it waits for a lock', async () => {
  const settings = { KEYTURN_REFRESH_GRACE_SECONDS: '60', KEYTURN_DATABASE_TIMEOUT_SECONDS: '300' }
  const server = await startServer({ settings })
  const { signUp, refresh } = rawApi(server)
  const { refresh_token } = await signUp()
  const successor = (await refresh(refresh_token)).body.refresh_token

  const locker = await secondConnection()
  await locker.query('BEGIN')
  await locker.query('SELECT id FROM keyturn_sessions FOR UPDATE')
  const repeat = refresh(refresh_token, newKey())
  const waiting = `SELECT 1 FROM information_schema.processlist
    WHERE db = database() AND info LIKE 'update _keyturn_sessions%'`
  await expect.poll(() => sql(server.services, waiting), { timeout: 30_000 }).toHaveLength(1)
  // Long enough to count as a wait.
  await sleep(100)
  server.advanceClock(61_000)
  await locker.close()

  expect((await repeat).body.refresh_token).toBe(successor)
})
