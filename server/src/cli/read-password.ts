import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'
import { StartupError } from '../platform/startup-error.ts'

/** One line of standard input, unseen on a terminal. An argument would show in `ps` and history. */
export async function readPassword(): Promise<string> {
  const terminal = Boolean(process.stdin.isTTY)
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() })
  const lines = createInterface({ input: process.stdin, output: nowhere, terminal })
  if (terminal) process.stderr.write('Password: ')
  try {
    for await (const line of lines) return line
    throw new StartupError('No password was given. Type it, or pipe it to standard input.')
  } finally {
    lines.close()
    if (terminal) process.stderr.write('\n')
  }
}
