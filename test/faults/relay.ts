import { connect, createServer, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'
import { listen } from '../support/ports.ts'

interface Link {
  near: Socket
  far: Socket
  /** All that Keyturn has sent on it. */
  sent: string
  /** Set while nothing gets through: what is to happen when it does again. */
  backlog?: (() => unknown)[]
}

/** The network between Keyturn and the database at `url`. It closes when the test ends. */
export async function startRelay(url: string) {
  const links: Link[] = []
  let trap: { pattern: RegExp; spring(): void } | undefined
  let isRefusing = false

  const server = createServer({ allowHalfOpen: true }, (near) => {
    if (isRefusing) return near.resetAndDestroy()
    const far = connect(Number(new URL(url).port), '127.0.0.1')
    const link: Link = { near, far, sent: '' }
    const pass = (action: () => unknown) => link.backlog?.push(action) ?? action()
    links.push(link)

    near.on('data', (data) => {
      link.sent += data.toString('latin1')
      if (trap?.pattern.test(link.sent)) {
        link.backlog = []
        trap.spring()
        trap = undefined
      }
      pass(() => far.write(data))
    })
    far.on('data', (data) => pass(() => near.write(data)))
    far.on('close', () => pass(() => near.end()))
    for (const event of ['end', 'close']) near.on(event, () => pass(() => far.end()))
    for (const socket of [near, far]) socket.setNoDelay().on('error', () => {})
  })
  const port = await listen(server)
  onTestFinished(() => {
    server.close()
    for (const { near, far } of links) for (const socket of [near, far]) socket.destroy()
  })

  return {
    url: Object.assign(new URL(url), { port }).href,
    overheard: () => links.map(({ sent }) => sent).join(),
    /** As a NAT does: the open connections carry nothing more, and neither end is told. */
    forget(): Socket[] {
      const open = links.filter(({ near }) => !near.readableEnded && !near.destroyed)
      for (const link of open) link.backlog = []
      return open.map(({ near }) => near)
    },
    /** Stalls the first connection on which Keyturn says `pattern`, and then resolves. */
    stallAt(pattern: RegExp) {
      return new Promise<void>((spring) => {
        trap = { pattern, spring }
      })
    },
    /** Delivers what was held back, and resolves once the server has hung up on those connections. */
    resume() {
      const closings = links
        .filter(({ backlog }) => backlog)
        .map((link) => {
          const { backlog = [], far } = link
          link.backlog = undefined
          for (const action of backlog) action()
          return far.closed || new Promise((resolve) => far.once('close', resolve))
        })
      return Promise.all(closings)
    },
    /** Whether new connections are turned away. */
    refuse(on: boolean) {
      isRefusing = on
    },
  }
}
