import { sql } from '../support/database.ts'
import { startServer } from '../support/server.ts'

export interface Message {
  url: string
  method: string
  headers: Record<string, string>
  body: string | undefined
}

export interface Answer {
  status: number
  headers: Record<string, string>
  body: string
}

/** A Keyturn with one user, who has one session. */
export interface Backend {
  url: string
  answer(message: Message): Answer | Promise<Answer>
  advanceClock(ms: number): void
  session(): Promise<{ rotations: number; isEnded: boolean }>
}

const APP_URL = 'http://localhost:5173'

export async function realServer(): Promise<Backend> {
  const server = await startServer({ settings: { KEYTURN_APP_URL: APP_URL } })
  return {
    url: server.url,
    advanceClock: server.advanceClock,
    async answer({ url, headers, ...init }) {
      const response = await fetch(url, { ...init, headers: { ...headers, origin: APP_URL } })
      const { status } = response
      return { status, headers: Object.fromEntries(response.headers), body: await response.text() }
    },
    async session() {
      const [row] = await sql(
        server.services,
        'SELECT generation, revoked_at FROM keyturn_sessions',
      )
      return { rotations: row.generation, isEnded: row.revoked_at !== null }
    },
  }
}
