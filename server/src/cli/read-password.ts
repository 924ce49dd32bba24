import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { StartupError } from '../platform/startup-error.ts'

/**
 * One line of standard input, since an argument would show in `ps` and history. On a terminal it is
 * unseen, and so a new one is asked for twice.
 */
export async function readPassword(
  input: NodeJS.ReadableStream & { isTTY?: boolean } = process.stdin,
  prompts: NodeJS.WritableStream = process.stderr,
  { confirms = true } = {},
): Promise<string> {
  const terminal = Boolean(input.isTTY)
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  // With a history, the up arrow would repeat a typo.
  const reader = createInterface({ input, output: nowhere, terminal, historySize: 0 })
  const lines = reader[Symbol.asyncIterator]()

  async function ask(prompt: string): Promise<string> {
    if (terminal) prompts.write(prompt)
    const { done, value } = await lines.next()
    if (terminal) prompts.write('\n')
    if (!done) return value
    throw new StartupError('No password was given. Type it, or pipe it to standard input.')
  }

  try {
    const password = await ask('Password: ')
    if (terminal && confirms && (await ask('Password again: ')) !== password) {
      throw new StartupError('The two passwords differ. Nothing was changed.')
    }
    return password
  } finally {
    reader.close()
  }
}
