import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { inParallel, rawApi, tally } from '../support/http.ts'
import { memoryMb } from '../support/memory.ts'
import { withDatabaseServer } from './harness.ts'

const newDatabase = withDatabaseServer()

test('a flood of logins is shed with 503s in bounded memory, while getMe keeps answering', async ({
  annotate,
}) => {
  const server = await (await newDatabase()).serve({ KEYTURN_LOG_LEVEL: 'info' })
  const { signUp, login, getMe } = rawApi(server)
  const ada = await signUp()

  let flooding = true
  const reads = []
  const reader = (async () => {
    while (flooding) reads.push(await sleep(20).then(() => getMe(ada.access_token)))
  })()
  const logins = await inParallel(500, async () => [
    await login(ada.email),
    await login(ada.email),
    await login(ada.email),
    await login(ada.email),
  ])
  flooding = false
  await reader

  const outcomes = tally(logins.flat())
  const peakMb = memoryMb(server.pid, 'VmHWM')
  await annotate(JSON.stringify({ ...outcomes, reads: reads.length, peakMb }))
  expect(Object.keys(outcomes)).toEqual(['200', 'UNAVAILABLE'])
  expect(
    logins.flat().every(({ status, headers }) => status === 200 || headers.has('retry-after')),
  ).toBe(true)
  expect(Object.keys(tally(reads))).toEqual(['200'])
  // 500 hashes at once would take 9.7 GB.
  expect(peakMb).toBeLessThan(400)
  expect((await login(ada.email)).status).toBe(200)
})
