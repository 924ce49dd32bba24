import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { createAuthClient } from '@keyturn/sdk'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { ROOT, succeed } from '../support/programs.ts'
import { startTeamApi, tokensNumbered } from '../support/team-api.ts'
import { FETCH_CASES } from './fetch-cases.ts'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

afterEach(() => void vi.useRealTimers())

async function start(options = {}) {
  const server = await startTeamApi()
  const auth = createAuthClient({ baseUrl: server.url, retry: { baseDelayMs: 1 }, ...options })
  await auth.setSession(tokensNumbered(0))
  return { ...server, api: server.url, auth }
}

const until = (condition) => vi.waitUntil(condition, { timeout: 5000 })

async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await new Promise(setImmediate)
    gc()
  }
}

/** Passes to Node's own dispatcher, and notes each path. */
async function recordingDispatcher(api) {
  await fetch(api)
  const standard = globalThis[Symbol.for('undici.globalDispatcher.1')]
  const paths = []
  const dispatch = (options, handler) =>
    paths.push(options.path) && standard.dispatch(options, handler)
  return { paths, dispatcher: { dispatch } }
}

describe.each(['fetch', 'auth.fetch'])('%s', (name) => {
  async function stage(options?) {
    const started = await start(options)
    return { ...started, send: name === 'fetch' ? fetch : started.auth.fetch }
  }

  test.each(Object.entries(FETCH_CASES))('%s', async (_, { run, gives }) => {
    expect(await run({ ...(await stage()), other: (await startTeamApi()).url })).toEqual(gives)
  })

  test('waits a minute for an answer, and sends once', async () => {
    const { send, api, open, seen } = await stage()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const answer = send(`${api}/silent`, { method: 'PUT', body: 'film' })
    await until(() => open.size === 1)
    await vi.advanceTimersByTimeAsync(60_000)
    for (const response of open) response.end('saved')
    expect([await (await answer).text(), seen.length]).toEqual(['saved', 1])
  })

  test('waits a minute for a slow upload', async () => {
    const { send, api } = await stage()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    async function* slowly() {
      for (const part of ['a', 'b', 'c']) {
        yield Buffer.from(part)
        await new Promise(setImmediate)
        await vi.advanceTimersByTimeAsync(20_000)
      }
    }
    const response = await send(api, { method: 'PUT', body: slowly(), duplex: 'half' })
    expect((await response.json()).text).toBe('abc')
  })

  const streaming = (body) => ({ method: 'PUT', body, duplex: 'half' })
  test.each([
    ['a web stream', (url) => [url, streaming(new Blob(['film']).stream())]],
    ["Node's stream", (url) => [url, streaming(Readable.from([Buffer.from('film')]))]],
    ['a stream in a Request', (url) => [new Request(url, streaming(new Blob(['film']).stream()))]],
  ])('sends %s once, keeping no copy to send again', async (_, argumentsFor) => {
    const { send, api, seen } = await stage()
    expect((await send(...argumentsFor(`${api}/?status=503`))).status).toBe(503)
    expect(seen).toMatchObject([{ text: 'film', headers: { 'transfer-encoding': 'chunked' } }])
  })

  test("uses undici's dispatcher, from the options or from a Request", async () => {
    const { send, api } = await stage()
    const { dispatcher, paths } = await recordingDispatcher(api)
    await send(`${api}/a`, { dispatcher })
    await send(`${api}/b`, { dispatcher, method: 'PUT', body: 'b' })
    await send(new Request(`${api}/c`, { dispatcher, method: 'PUT', body: 'c' }))
    expect(paths).toEqual(['/a', '/b', '/c'])
  })

  const copying = (next) => (request) => next(new Request(request))
  describe.each([
    ['by default', {}],
    ['with a time limit and an interceptor', { timeoutMs: 600_000, interceptors: [copying] }],
  ])('%s, after a garbage collection', (_, options) => {
    test('an abort ends the stream and closes the socket', async () => {
      const { send, api, open } = await stage(options)
      const controller = new AbortController()
      const reader = (await send(`${api}/endless`, { signal: controller.signal })).body.getReader()
      await reader.read()
      await collectGarbage()
      controller.abort()
      await until(() => open.size === 0)
      await expect(reader.read()).rejects.toMatchObject({ name: 'AbortError' })
    })

    test('an abort ends the wait for an answer and closes the socket', async () => {
      const { send, api, open } = await stage(options)
      const controller = new AbortController()
      const outcome = send(`${api}/silent`, { signal: controller.signal }).catch(({ name }) => name)
      await until(() => open.size === 1)
      await collectGarbage()
      controller.abort()
      await until(() => open.size === 0)
      expect(await outcome).toBe('AbortError')
    })
  })
})

describe('auth.fetch alone', () => {
  test('adds the token, and no other header', async () => {
    const { auth, api, seen } = await start()
    for (const send of [fetch, auth.fetch]) await send(api, { method: 'POST', body: 'a' })
    expect(seen[1]).toEqual({
      ...seen[0],
      headers: { ...seen[0].headers, authorization: 'Bearer access-0' },
    })
  })

  test.each([
    ['the call', {}, { timeoutMs: 200 }],
    ['the client', { timeoutMs: 200 }, {}],
  ])('has a time limit if %s sets one, and then closes the socket', async (_, options, init) => {
    const { auth, api, open } = await start({ ...options, retry: false })
    await expect(auth.fetch(`${api}/silent`, init)).rejects.toMatchObject({ name: 'TimeoutError' })
    await until(() => open.size === 0)
  })

  test('sends a large body again, whole and with every option, after a refresh', async () => {
    const { auth, api, seen } = await start()
    const { dispatcher, paths } = await recordingDispatcher(api)
    const body = Buffer.alloc(3 * 2 ** 20, 'film')
    const init = { method: 'POST', body, dispatcher, referrer: `${api}/page` }
    expect((await auth.fetch(`${api}/picky`, init)).status).toBe(200)
    const [, first, second] = seen
    expect([first.bytes, first.headers.referer, paths.length]).toEqual([
      body.length,
      init.referrer,
      2,
    ])
    expect(second).toEqual({
      ...first,
      headers: { ...first.headers, authorization: 'Bearer access-1' },
    })
  })

  test('hands options that it does not know to the fetch underneath', async () => {
    const underneath = vi.fn(async () => new Response())
    const { auth, api } = await start({ fetch: underneath })
    await auth.fetch(api, { next: { revalidate: 60 } })
    expect(underneath.mock.calls[0][1]).toMatchObject({ next: { revalidate: 60 } })
  })

  test.each([401, 429])('does not repeat a POST that was redirected to a %i', async (status) => {
    const { auth, api, seen } = await start()
    const url = `${api}/redirect?status=303&to=/receipt?status=${status}`
    expect((await auth.fetch(url, { method: 'POST', body: 'order' })).status).toBe(status)
    expect(seen.map(({ method }) => method)).toEqual(['POST', 'GET'])
  })

  test('needs no more memory for an upload than fetch does', async ({ annotate }) => {
    const BODY_MB = 100
    const { url } = await startTeamApi()
    async function peakMb(send) {
      const script = `
        const auth = require('@keyturn/sdk').createAuthClient({ baseUrl: '${url}' })
        auth.setSession(${JSON.stringify(tokensNumbered(0))})
          .then(() => ${send}('${url}', { method: 'PUT', body: Buffer.alloc(${BODY_MB} * 2 ** 20, 1) }))
          .then(() => process.stdout.write(String(process.resourceUsage().maxRSS >> 10)))`
      return Number(await succeed(process.execPath, ['-e', script], { cwd: join(ROOT, 'test') }))
    }
    const [plain, withToken] = [await peakMb('fetch'), await peakMb('auth.fetch')]
    await annotate(`fetch ${plain} MB, auth.fetch ${withToken} MB`)
    expect(plain).toBeGreaterThan(BODY_MB)
    expect(withToken - plain).toBeLessThan(BODY_MB / 2)
  })
})
