import { againstPage } from '../urls.ts'

/** Above this, a body is read from the caller again for a resend, and no copy is kept. */
const LARGE_BODY_BYTES = 2 ** 20

/** Options that `fetch` is not given again. React Native and Firefox show no `body` on a Request. */
const OWN_OPTIONS = ['body', 'timeoutMs', 'refreshOn401']

/** A request that may have to be sent several times. */
export interface Outgoing {
  /** As the caller described it. Its body is for `copy` to read. */
  request: Request
  /** Gives a request to send, with a body of its own. */
  copy(): Request | Promise<Request>
  /** False for a stream, of which `copy` works once. */
  canResend: boolean
  /** Options that only `fetch` knows, such as undici's `dispatcher` and Next.js's `next`. */
  extras?: RequestInit
}

/** For a request whose body is small. */
export const byCloning = (request: Request): Outgoing => ({
  request,
  copy: () => request.clone(),
  canResend: true,
})

/**
 * Takes the arguments of `fetch`, and throws where that would reject them. `init` is never spread,
 * since it may be a Request or inherit its options.
 */
export function fromFetchArguments(input: string | URL | Request, init: RequestInit): Outgoing {
  const build = () => new Request(typeof input === 'string' ? againstPage(input) : input, init)
  const request = build()
  const extras = Object.entries(init).filter(
    ([name]) => !(name in request || OWN_OPTIONS.includes(name)),
  )
  return {
    ...planResends(request, init.body, build),
    ...(extras.length > 0 && { extras: Object.fromEntries(extras) }),
  }
}

/** Any change to a request resets its referrer, unless that is given again. */
export const referrerOf = ({ referrer, referrerPolicy }: Request) => ({ referrer, referrerPolicy })

function planResends(request: Request, body: RequestInit['body'], build: () => Request): Outgoing {
  if (isStream(body)) return sentOnce(request)
  if (body && sizeOf(body) > LARGE_BODY_BYTES) {
    return { request, copy: () => (request.bodyUsed ? build() : request), canResend: true }
  }
  if (request.body === null) return { request, copy: () => request, canResend: true }
  // React Native and Firefox show no `body`; workerd and Deno have no `mode`.
  if (!request.body || !request.mode) return byCloning(request)

  // Unlike a clone, a request that is made from another keeps undici's `dispatcher`.
  const content = takeUnlessStream(request)
  if (!content) return sentOnce(request)
  const copy = async () => new Request(request, { ...referrerOf(request), body: await content })
  return { request, copy, canResend: true }
}

const sentOnce = (request: Request): Outgoing => ({
  request,
  copy: () => request,
  canResend: false,
})

/**
 * A Request shows every body as a stream. The one sign of a body that was given as a stream is
 * that the Fetch standard refuses it in no-cors mode, and leaves it unread.
 */
function takeUnlessStream(request: Request): Promise<Blob> | undefined {
  try {
    const content = new Request(request, { method: 'POST', mode: 'no-cors' }).blob()
    // A file that cannot be read fails the attempt, if it comes to one.
    content.catch(() => {})
    return content
  } catch {
    return undefined
  }
}

/** Node's `fetch` also takes its own streams, and any other async iterable. */
const isStream = (body: unknown) =>
  'getReader' in Object(body) || Symbol.asyncIterator in Object(body)

/** Roughly, in bytes. */
function sizeOf(body: BodyInit): number {
  if (typeof body === 'string') return body.length
  if (typeof body !== 'object') return 0
  if ('byteLength' in body) return body.byteLength
  if ('values' in body) return [...body.values()].reduce((sum, part) => sum + sizeOf(part), 0)
  return 'size' in body ? body.size : 0
}
