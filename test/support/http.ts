import { randomUUID } from 'node:crypto'

export const PASSWORD = 'correct horse battery'
export const NEW_PASSWORD = 'a quite different passphrase'

export const MINUTE_MS = 60_000
export const HOUR_MS = 60 * MINUTE_MS
export const DAY_MS = 24 * HOUR_MS

export interface Sending {
  method?: string
  token?: string
  headers?: Record<string, string>
}

export interface Answer {
  status: number
  headers: Headers
  // biome-ignore lint/suspicious/noExplicitAny: JSON that a test will assert on
  body: any
}

export async function readAnswer(response: Response): Promise<Answer> {
  const { status, headers } = response
  const text = await response.text()
  return {
    status,
    headers,
    body: text && /json/.test(`${headers.get('content-type')}`) ? JSON.parse(text) : text,
  }
}

/** One request without the SDK: a POST of `json`, or a GET if there is none. */
export function toRequest(url: string, json?: unknown, { method, token, headers }: Sending = {}) {
  return new Request(url, {
    method: method ?? (json === undefined ? 'GET' : 'POST'),
    body: JSON.stringify(json),
    redirect: 'manual',
    headers: {
      ...(json !== undefined && { 'content-type': 'application/json' }),
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
  })
}

export const send = async (...request: Parameters<typeof toRequest>) =>
  readAnswer(await fetch(toRequest(...request)))

/** The main API of a server, over raw HTTP. */
export function rawApi({ url }: { url: string }) {
  const call = (path: string, json?: unknown, sending?: Sending) =>
    send(`${url}/api/v1/${path}`, json, sending)
  const register = (email: string, more = {}) =>
    call('auth/register', { email, password: PASSWORD, ...more })

  return {
    call,
    register,
    login: (email: string, password = PASSWORD, sending?: Sending) =>
      call('auth/login', { email, password }, sending),
    getMe: (token: string) => call('auth/me', undefined, { token }),
    refresh: (refresh_token: string, key?: string) =>
      call('auth/refresh', { refresh_token }, { headers: key ? { 'idempotency-key': key } : {} }),

    /** A new user and their tokens. */
    async signUp(email = 'ada@example.com', more = {}) {
      const { status, body } = await register(email, more)
      if (status !== 201) throw new Error(`register gave ${status} ${body.code}`)
      return { ...body.user, ...body.tokens }
    },
  }
}

export const newKey = () => randomUUID()

/** How often each error code, or each status of success, is among the answers. */
export function tally(answers: Answer[]): Record<string, number> {
  const counts: Record<string, number> = {}
  for (const { status, body } of answers) {
    const outcome = status < 400 ? status : body.code
    counts[outcome] = (counts[outcome] ?? 0) + 1
  }
  return counts
}

export const inParallel = <T>(length: number, task: (index: number) => Promise<T>) =>
  Promise.all(Array.from({ length }, (_, index) => task(index)))

/** The token of the newest link among some mail. */
export function newestToken(mails: { link?: string | null }[]): string {
  const link = mails.findLast(({ link }) => link)?.link
  if (!link) throw new Error('No link was mailed')
  return new URL(link).searchParams.get('token') ?? ''
}

/** The newest code among some mail. */
export function newestCode(mails: { subject: string; text: string }[]): string {
  const code = mails.findLast(({ subject }) => subject.startsWith('Your code'))?.text.match(/\d{8}/)
  if (!code) throw new Error('No code was mailed')
  return code[0]
}
