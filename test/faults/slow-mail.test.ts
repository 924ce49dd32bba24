import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/files.ts'
import { rawApi } from '../support/http.ts'
import { startInstance } from '../support/instances.ts'
import { startSmtp } from '../support/smtp.ts'

test('a mail server that acknowledges after 25 seconds gets one copy', async () => {
  const smtp = await startSmtp(0, undefined, { beforeAcknowledging: () => sleep(25_000) })
  const server = await startInstance('dev', { cwd: tempFolder(), env: { SMTP_URL: smtp.url } })
  await rawApi(server).signUp()
  const [outcome] = await server.printed(/Mail to ada|A mail was not sent/)
  expect([outcome, smtp.received.length]).toEqual(['Mail to ada', 1])
})

test('a stop does not wait for a mail server that never acknowledges', async () => {
  const smtp = await startSmtp(0, undefined, { beforeAcknowledging: () => new Promise(() => {}) })
  const server = await startInstance('dev', { cwd: tempFolder(), env: { SMTP_URL: smtp.url } })
  await rawApi(server).signUp()
  await expect.poll(() => smtp.received.length, { timeout: 30_000 }).toBe(1)
  const { status, stdout } = await server.kill('SIGTERM')
  expect([status, stdout]).toEqual([0, expect.stringMatching(/"deferred".*Keyturn is stopping/)])
})
