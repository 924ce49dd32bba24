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
  const users = await inParallel(20, (i) => signUp(`user${i}@example.com`))
  const [ada] = users

  let flooding = true
  let hashed = 0
  const reads = []
  const reader = (async () => {
    while (flooding) {
      const answer = await sleep(20).then(() => getMe(ada.access_token))
      reads.push({ ...answer, hashed })
    }
  })()
  const logins = await inParallel(500, async (i) => {
    const answers = []
    for (let round = 0; round < 4; round++) {
      answers.push(await login(users[i % users.length].email))
      if (answers.at(-1).status === 200) hashed++
    }
    return answers
  })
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
  // Progress is counted in logins, so that a slow machine slows both alike.
  const quarters = new Set(reads.map((read) => Math.floor((4 * read.hashed) / (hashed + 1))))
  expect([...quarters], 'the quarters of the flood in which a read was answered').toEqual(
    expect.arrayContaining([1, 2, 3]),
  )
  // A read that queued behind the hashes would come once in 128 logins or more.
  expect(new Set(reads.map((read) => read.hashed)).size).toBeGreaterThan(hashed / 32)
  // 500 hashes at once would take 9.7 GB.
  expect(peakMb).toBeLessThan(400)
  expect((await login(ada.email)).status).toBe(200)
})
