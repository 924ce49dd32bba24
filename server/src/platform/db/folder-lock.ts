import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { realpath, rm } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { StartupError } from '../startup-error.ts'

/**
 * Keeps other processes out of a folder until the returned function is called. The lock is a
 * listening socket, so it ends with its process, however that dies.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const path = await realpath(folder)
  const name = `keyturn-${createHash('sha256').update(path).digest('hex').slice(0, 32)}`
  const server = createServer((socket) => socket.end()).unref()

  try {
    await once(server.listen(await socketAddress(name)), 'listening')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    throw new StartupError(
      `The data folder ${path} is in use by another Keyturn process. Stop that one, or set KEYTURN_DATA_DIR to another folder.`,
    )
  }
  return () => void server.close()
}

async function socketAddress(name: string): Promise<string> {
  if (process.platform === 'linux') return `\0${name}`
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`

  // Elsewhere a socket is a file, which stays behind when its process is killed.
  const file = `/tmp/${name}.sock`
  const probe = connect(file)
  await once(probe, 'connect').catch(() => rm(file, { force: true }))
  probe.destroy()
  return file
}
