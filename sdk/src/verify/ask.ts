import { parseJson } from '../encoding.ts'
import { errorOfException, errorOfResponse } from '../errors.ts'
import type { AuthClientOptions, AuthError } from '../types.ts'
import { withinTime } from '../waiting.ts'

export type Answer<Data> =
  { data: Data; error?: undefined } | { data?: undefined; error: AuthError }

interface Line extends Pick<AuthClientOptions, 'fetch'> {
  /** 0 for no limit. */
  timeoutMs: number
}

/**
 * One GET of JSON, which never throws. It does without a client, whose calls wait for one another:
 * in workerd, the request that is waited for may be gone.
 */
export async function ask<Data>(line: Line, url: string, headers = {}): Promise<Answer<Data>> {
  const controller = new AbortController()

  async function exchange(): Promise<Answer<Data>> {
    const request = new Request(url, { headers, signal: controller.signal })
    const response = await (line.fetch ?? fetch)(request)
    const body = parseJson<Data & Partial<AuthError>>(await response.text())
    return response.ok && body ? { data: body } : { error: errorOfResponse(response, body) }
  }

  try {
    return await withinTime(exchange(), line.timeoutMs)
  } catch (thrown) {
    controller.abort()
    return { error: errorOfException(thrown) }
  }
}
