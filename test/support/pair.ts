import { expect } from 'vitest'
import { sql } from './database.ts'
import { newestToken, rawApi } from './http.ts'
import { startServer } from './server.ts'

/**
 * Two instances on one database. An instance runs one account's transactions in turn, so only a
 * race between two shows what the database's locks do.
 */
export async function startPair(given: Record<string, string> = {}) {
  const settings = {
    KEYTURN_PUBLIC_URL: 'http://localhost',
    KEYTURN_TRUSTED_PROXIES: '127.0.0.1',
    ...given,
  }
  const first = await startServer({ settings })
  const second = await startServer({ settings, keepData: true })
  const instances = [first, second].map((server) => ({ ...server, ...rawApi(server) }))

  /** Works off the outbox, and resolves to the mail that either has sent. */
  async function mailbox() {
    const read = async () => [...(await first.mailbox()), ...(await second.mailbox())]
    const waiting = () => read().then(() => sql(first.services, 'SELECT id FROM keyturn_outbox'))
    await expect.poll(waiting, { timeout: 30_000 }).toEqual([])
    return read()
  }

  return {
    instances,
    /** Spreads numbered requests over both. */
    at: (index: number) => instances[index % 2],
    mailbox,
    /** The token of the one link to a page that an address has been sent. */
    tokenFor: async (email: string, page: string) =>
      newestToken((await mailbox()).filter(({ to, link }) => to === email && link?.includes(page))),
  }
}
