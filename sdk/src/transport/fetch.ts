import type { AuthClientOptions, FetchOptions } from '../types.ts'
import { retain } from './attempt.ts'
import { fromFetchArguments } from './outgoing.ts'
import type { Pipeline } from './pipeline.ts'

/** Like `fetch`, it has no time limit unless the app sets one, and leaves the body to the caller. */
export function createFetch(options: AuthClientOptions, pipeline: Pipeline) {
  return async (input: string | URL | Request, given?: RequestInit & FetchOptions) => {
    const init = given ?? {}
    const { timeoutMs = options.timeoutMs ?? 0, refreshOn401 = options.refreshOn401 } = init
    const outgoing = fromFetchArguments(input, init)
    const response = await pipeline(outgoing, { timeoutMs, refreshOn401, awaitsBody: false })
    return retain(response, [input, init])
  }
}
