import type { Answer, Backend } from './backend.ts'
import { forever, pause, type Random, tally } from './random.ts'

const FAULT_RATE = 0.3

type Deliver = (delayMs?: number) => Promise<Answer>

/** Loses, delays, repeats and garbles requests and their answers. It keeps the cookie too. */
export function createFaultyNetwork(backend: Backend, random: Random) {
  const underWay = new Set<Promise<unknown>>()
  const counts: Record<string, number> = {}
  let cookie: string | undefined

  const lost = () => Promise.reject(new TypeError('fetch failed'))
  const page = (): Answer => ({
    status: random.pick([200, 401, 403, 502]),
    headers: { 'content-type': 'text/html' },
    body: '<h1>Proxy</h1>',
  })
  const serverError = (): Answer => ({
    status: random.pick([408, 500, 502, 503, 504]),
    headers: {},
    body: '',
  })
  const lateMs = () => random.next() * 200

  const faults = Object.entries<(deliver: Deliver) => Answer | Promise<Answer>>({
    'lost request': lost,
    'lost response': (deliver) => deliver().then(lost),
    silence: (deliver) => deliver().then(forever),
    'late request': (deliver) => deliver(lateMs()),
    'late response': (deliver) => deliver().then((answer) => pause(lateMs()).then(() => answer)),
    'late duplicate': (deliver) => Promise.race([deliver(), deliver(lateMs())]),
    '5xx before the work': serverError,
    '5xx after the work': (deliver) => deliver().then(serverError),
    'HTML before the work': page,
    'HTML after the work': (deliver) => deliver().then(page),
  })

  async function carry(request: Request, faultRate: number, isHeard = () => true) {
    const headers = { ...Object.fromEntries(request.headers), ...(cookie && { cookie }) }
    const { url, method } = request
    const message = { url, method, headers, body: (await request.text()) || undefined }

    // Without the caller's signal: a request in the network arrives whether or not anyone waits.
    const deliver: Deliver = (delayMs = 1 + random.next() * 4) => {
      const answer = pause(delayMs).then(() => backend.answer(message))
      const done = answer.catch(() => {}).finally(() => underWay.delete(done))
      underWay.add(done)
      return answer
    }
    const [name, fault] = random.next() < faultRate ? random.pick(faults) : []
    if (name) tally(counts, name)
    const answer = await (fault ? fault(deliver) : deliver())

    if (request.signal.aborted || !isHeard()) return lost()
    cookie = answer.headers['set-cookie']?.split(';')[0] ?? cookie
    return new Response(answer.body || null, answer)
  }

  return {
    counts,
    send: (request: Request, isHeard?: () => boolean) => carry(request, FAULT_RATE, isHeard),
    sendSafely: (request: Request) => carry(request, 0),
    /** Resolves once nothing is left in the network. */
    async settle() {
      while (underWay.size > 0) await Promise.all(underWay)
    },
  }
}
