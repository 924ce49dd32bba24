import * as rust from '@node-rs/argon2'
import * as reference from 'argon2'
import { expect, test, vi } from 'vitest'
import { readPasswordHash } from '../../features/transfer/values/hashes.ts'
import { loadArgon2, meetsCost } from './argon2.ts'
import { createHasher } from './hasher.ts'
import { createQueue } from './queue.ts'

const cost = { memoryCost: 19_456, timeCost: 2, parallelism: 1 }

test("each argon2 library reads the other's hashes", async () => {
  for (const [writer, reader] of [
    [rust, reference],
    [reference, rust],
  ]) {
    const hash = await writer.hash('pässword 😀', cost)
    expect([
      meetsCost(hash, cost),
      await reader.verify(hash, 'pässword 😀'),
      await reader.verify(hash, 'other'),
    ]).toEqual([true, true, false])
  }
})

test.each([
  { type: 0 },
  { type: 1, version: 16 },
  { hashLength: 16, salt: Buffer.alloc(8) },
  { hashLength: 64, salt: Buffer.alloc(48) },
])('both read an imported hash with %o', async (options) => {
  const hash = readPasswordHash(
    (await reference.hash('password', { memoryCost: 1024, ...options })).replace('$v=16', ''),
  )
  expect([
    await rust.verify(hash, 'password'),
    await reference.verify(hash, 'password'),
    meetsCost(hash, cost),
  ]).toEqual([true, true, false])
})

test('argon2 stands in where the optional library does not load', async () => {
  expect((await loadArgon2()).hash).toBe(rust.hash)
  vi.doMock('@node-rs/argon2', () => Promise.reject(new Error('No binary for this platform')))
  expect((await loadArgon2()).hash).toBe(reference.hash)
})

test('the queue runs a few, lets a few wait, refuses the rest, and recovers from failures', async () => {
  const { run } = createQueue(2, 3)
  let [running, most] = [0, 0]
  async function task() {
    most = Math.max(most, ++running)
    await new Promise(setImmediate)
    running--
    throw new Error('done')
  }
  for (let round = 0; round < 2; round++) {
    const outcomes = await Promise.all(
      Array.from({ length: 7 }, () => run(task).catch((error) => error.code ?? error.message)),
    )
    expect([most, outcomes]).toEqual([2, [...Array(5).fill('done'), 'UNAVAILABLE', 'UNAVAILABLE']])
  }
})

test('a result is handed back at once, whatever still waits', async () => {
  const { run } = createQueue(1, 100)
  const first = run(async () => 'done')
  for (let n = 0; n < 20; n++) void run(() => new Promise(() => {}))
  expect(await Promise.race([first, new Promise(setImmediate)])).toBe('done')
})

test('without a stored hash, a password is verified against a decoy of the same cost', async () => {
  const verify = vi.fn(rust.verify)
  vi.doMock('@node-rs/argon2', () => ({ hash: rust.hash, verify }))
  const hasher = await createHasher({ ...cost, timeCost: 3 })
  for (const stored of [null, undefined]) {
    expect((await hasher.verify(stored, 'password')).matches).toBe(false)
  }
  expect(verify.mock.calls).toEqual(
    Array(2).fill([expect.stringContaining('m=19456,t=3,p=1'), 'password']),
  )
})
