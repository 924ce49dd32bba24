import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir, userInfo } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Flavor, flavors } from './flavors.ts'
import { freePort } from './ports.ts'
import { succeed } from './programs.ts'
import { query } from './sql.ts'

export type DatabaseServer = Awaited<ReturnType<typeof startDatabaseServer>>

/** A private server on loopback, in a temporary folder. `options` go to its command line. */
export async function startDatabaseServer(flavor: Flavor, options: string[] = []) {
  const programs = flavors[flavor]()
  const folder = await mkdtemp(join(tmpdir(), `keyturn-${flavor}-`))
  // As root, the rsync with which a Galera node joins could not write to its own folder.
  const user = flavor === 'mariadb' && process.getuid?.() === 0 ? 'mysql' : userInfo().username
  if (user === 'mysql') await succeed('chown', [user, folder])
  const port = await freePort()
  const url = `mysql://root@127.0.0.1:${port}/`
  const [log, socket] = [join(folder, 'error.log'), join(folder, 'socket')]
  const common = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--user=${user}`]
  await succeed(programs.installer, [...common, ...programs.installOptions])

  let server: ChildProcess | undefined
  const isRunning = () => server?.exitCode === null && server.signalCode === null
  const killAtExit = () => server?.kill('SIGKILL')
  process.once('exit', killAtExit)

  /** Starts it, or starts it again on the same data and port, with `more` options this once. */
  async function start(more: string[] = []) {
    const own = [`--port=${port}`, `--socket=${socket}`, `--log-error=${log}`, ...programs.options]
    const all = [...common, ...own, '--bind-address=127.0.0.1', ...options, ...more]
    server = spawn(programs.server, all, { stdio: 'ignore' })
    while (!(await query(`${url}?socket=${socket}`, 'SELECT 1').catch(() => false))) {
      if (!isRunning()) throw new Error(`${flavor} did not start:\n${await readFile(log, 'utf8')}`)
      await sleep(100)
    }
  }

  async function kill(signal: NodeJS.Signals = 'SIGKILL') {
    if (server && isRunning() && server.kill(signal)) await once(server, 'exit')
  }

  async function restart(more?: string[]) {
    await kill('SIGTERM')
    await start(more)
  }

  async function close() {
    await kill()
    process.off('exit', killAtExit)
    await rm(folder, { recursive: true, force: true })
  }

  /**
   * Resolves to the URL of a new account. Leave its first login to Keyturn: MySQL checks that one
   * in another way than those that follow, until it restarts.
   */
  async function createAccount(name: string, grants = 'ALL ON *.*') {
    await query(url, "CREATE USER ?@localhost IDENTIFIED BY 'p#ss word'", [name])
    await query(url, `GRANT ${grants} TO ?@localhost`, [name])
    return `mysql://${name}:p%23ss%20word@127.0.0.1:${port}/`
  }

  await start()
  const signal = (name: NodeJS.Signals) => server?.kill(name)
  const pid = () => Number(server?.pid)
  return { url, pid, port, socket, start, restart, signal, kill, close, createAccount }
}
