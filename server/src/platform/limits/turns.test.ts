import { expect, onTestFinished, test, vi } from 'vitest'
import { createTurns } from './turns.ts'

test("a name's tasks run in order, also after one fails, and hold up no other name", async () => {
  const inTurn = createTurns(1000)
  const log = []
  const task = (name) => async () => {
    log.push(`${name} begins`)
    await new Promise(setImmediate)
    log.push(`${name} ends`)
    throw new Error(name)
  }
  await Promise.allSettled([
    inTurn('a', task('a1')),
    inTurn('a', task('a2')),
    inTurn('b', task('b')),
  ])
  expect(log).toEqual(['a1 begins', 'b begins', 'a1 ends', 'a2 begins', 'b ends', 'a2 ends'])
  expect(await inTurn('a', async () => 'free')).toBe('free')
})

test('a task that has waited too long is refused, and never runs', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const inTurn = createTurns(1000)
  const late = vi.fn()
  void inTurn('a', () => new Promise((resolve) => setTimeout(resolve, 2000)))
  const refusal = inTurn('a', late).catch(({ code }) => code)
  await vi.advanceTimersByTimeAsync(3000)
  expect([await refusal, late.mock.calls]).toEqual(['UNAVAILABLE', []])
})
