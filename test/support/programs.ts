import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export const ROOT = join(import.meta.dirname, '../..')
export const KEYTURN = join(ROOT, 'server/bin/keyturn.js')

export interface ProgramOptions {
  env?: Record<string, string | undefined>
  cwd?: string
  input?: string
  /** Keeps only the beginning of the output, for a server that logs every request of a load. */
  quiet?: boolean
}

export type Program = ReturnType<typeof startProgram>

export function findProgram(name: string): string {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  const found = folders.map((folder) => join(folder, name)).find(existsSync)
  if (found) return found
  throw new Error(`${name} was not found. CONTRIBUTING.md lists the packages that the tests need.`)
}

/** Starts a program without the Keyturn settings of whoever runs the tests. */
export function startProgram(command: string, args: string[], options: ProgramOptions = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(KEYTURN_|GOOGLE_|npm_|(PORT|HOST|DATABASE_URL|SMTP_URL|NODE_ENV|NODE_PATH)$)/.test(
        name,
      ) || /^npm_config_(registry|cache|nodedir)$/.test(name),
  )
  const env = { ...Object.fromEntries(inherited), ...options.env }
  const child = spawn(command, args, { env, cwd: options.cwd ?? tmpdir() })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => {
      if (!options.quiet || output[name].length < 10_000) output[name] += text
    })
  }
  child.stdin.on('error', () => {}).end(options.input)
  const ended = once(child, 'close').then(([status]) => ({
    status: status as number | null,
    ...output,
  }))

  const isRunning = () => child.exitCode === null && child.signalCode === null

  return {
    pid: child.pid,
    isRunning,
    output,
    ended,
    /** Resolves to the match once the program has printed it, and rejects if it ends first. */
    async printed(pattern: RegExp): Promise<RegExpExecArray> {
      for (;;) {
        const isOver = !isRunning()
        const match = pattern.exec(output.stdout + output.stderr)
        if (match) return match
        if (isOver) throw new Error(`${command} ended early:\n${output.stdout}${output.stderr}`)
        await sleep(20)
      }
    },
    kill(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal)
      return ended
    },
  }
}

/** Runs a program that must succeed, and resolves to what it printed. */
export async function succeed(command: string, args: string[], options?: ProgramOptions) {
  const { status, stdout, stderr } = await startProgram(command, args, options).ended
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`)
  return stdout
}

export const startKeyturn = (args: string[], options?: ProgramOptions) =>
  startProgram(process.execPath, [KEYTURN, ...args], options)

/** The built command, run to its end. */
export const keyturn = (args: string[], options?: ProgramOptions) =>
  startKeyturn(args, options).ended

/** Resolves to the URL on which a `keyturn dev` or `keyturn serve` has come to listen. */
export async function urlOf(server: Program): Promise<string> {
  const [, dev, serve] = await server.printed(/running at http:\/\/localhost:(\d+)|"port":(\d+)/)
  return `http://localhost:${dev ?? serve}`
}
