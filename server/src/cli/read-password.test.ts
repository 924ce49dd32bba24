import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { readPassword } from './read-password.ts'

const UP_ARROW = '\u001B[A'
const CONTROL_C = '\u0003'

function type(keys, isTTY = true) {
  const input = Object.assign(new PassThrough(), { isTTY })
  const prompts = new PassThrough()
  input.write(keys)
  return { password: readPassword(input, prompts), shown: () => prompts.read()?.toString() }
}

test('a terminal is asked twice, and shows neither answer', async () => {
  const { password, shown } = type('open sesame\ropen sesame\r')
  expect([await password, shown()]).toEqual(['open sesame', 'Password: \nPassword again: \n'])
})

test.each([
  ['a typo', 'open sesame\ropen sesamy\r', /differ/],
  ['the up arrow', `open sesamy\r${UP_ARROW}\r`, /differ/],
  ['Ctrl-C', `open sesame\r${CONTROL_C}`, /No password/],
])('%s in place of the second answer is refused', async (_, keys, message) => {
  await expect(type(keys).password).rejects.toThrow(message)
})

test('a pipe gives one line, unasked', async () => {
  const { password, shown } = type(' open sesame\r\nmore\n', false)
  expect([await password, shown()]).toEqual([' open sesame', undefined])
})
