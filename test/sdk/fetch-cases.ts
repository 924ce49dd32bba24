import { expect } from 'vitest'

interface Stage {
  /** `fetch` or `auth.fetch`. */
  send: typeof fetch
  /** Two origins of test/support/team-api.ts. Only the first is trusted with the token. */
  api: string
  other: string
}

interface Case {
  /** Chromium runs this from its text, so it may use nothing from outside but globals. */
  run(stage: Stage): Promise<unknown>
  gives: unknown
}

const EIGHT_MB = 8 * 2 ** 20

/** What `fetch` does, in Node and in a browser. `auth.fetch` must do the same. */
export const FETCH_CASES: Record<string, Case> = {
  'takes a string, a URL, a Request, and a Request as its options': {
    run: async ({ send, api }) => {
      const init = { method: 'PATCH', headers: { 'x-tag': 'a' } }
      const responses = [
        await send(`${api}/a?b=ü#c`, init),
        await send(new URL('/a?b=ü', api), init),
        await send(new Request(`${api}/a?b=ü`, init)),
        await send(`${api}/a?b=ü`, new Request(api, init)),
        await send(`${api}/a?b=ü`, Object.create(init)),
      ]
      const echoes = await Promise.all(responses.map((response) => response.json()))
      return echoes.map(({ method, url, headers }) => `${method} ${url} ${headers['x-tag']}`)
    },
    gives: Array(5).fill('PATCH /a?b=%C3%BC a'),
  },

  "lets options replace a Request's, and leaves the caller's headers as they were": {
    run: async ({ send, api }) => {
      const headers = new Headers({ 'x-tag': 'a' })
      const request = new Request(api, { method: 'POST', body: 'old', headers })
      const { method, text } = await (await send(request, { method: 'PUT', body: 'new' })).json()
      await send(api, { headers })
      return [method, text, request.headers.has('authorization'), [...headers.keys()]]
    },
    gives: ['PUT', 'new', false, ['x-tag']],
  },

  'sends each kind of body with its type and length': {
    run: async ({ send, api }) => {
      const bytes = new TextEncoder().encode('0é1')
      const bodies = [
        'é',
        new URLSearchParams({ a: 'é' }),
        new Blob(['é'], { type: 'image/png' }),
        bytes.buffer,
        new DataView(bytes.buffer, 1, 2),
        '',
      ]
      const lines = []
      for (const body of bodies) {
        const { headers, text } = await (await send(api, { method: 'POST', body })).json()
        lines.push(`${headers['content-type']} ${headers['content-length']} ${text}`)
      }
      return lines
    },
    gives: [
      'text/plain;charset=UTF-8 2 é',
      'application/x-www-form-urlencoded;charset=UTF-8 8 a=%C3%A9',
      'image/png 2 é',
      'undefined 4 0é1',
      'undefined 2 é',
      'text/plain;charset=UTF-8 0 ',
    ],
  },

  'sends a form with its boundary, as it was at the call': {
    run: async ({ send, api }) => {
      const body = new FormData()
      body.set('photo', new Blob(['pixels']), 'me.png')
      const answer = send(api, { method: 'POST', body })
      body.delete('photo')
      const { headers, text } = await (await answer).json()
      const form = await new Response(text, {
        headers: { 'content-type': headers['content-type'] },
      }).formData()
      return [form.get('photo').name, await form.get('photo').text()]
    },
    gives: ['me.png', 'pixels'],
  },

  'carries large bodies both ways': {
    run: async ({ send, api }) => {
      const content = await (await send(`${api}/download?bytes=${8 * 2 ** 20}`)).arrayBuffer()
      const responses = [
        await send(api, { method: 'PUT', body: content }),
        await send(api, { method: 'PUT', body: new Blob([content]) }),
        await send(new Request(api, { method: 'PUT', body: content })),
      ]
      const echoes = await Promise.all(responses.map((response) => response.json()))
      return [echoes.map(({ bytes }) => bytes), new Set(echoes.map(({ sha256 }) => sha256)).size]
    },
    gives: [[EIGHT_MB, EIGHT_MB, EIGHT_MB], 1],
  },

  'keeps referrer and referrerPolicy': {
    run: async ({ send, api }) => {
      const referrer = `${api}/reset?token=secret`
      const refererOf = async (sending) =>
        (await (await sending).json()).headers.referer?.replace(api, '')
      const outcomes = []
      for (const referrerPolicy of ['origin', 'unsafe-url']) {
        const init = { referrer, referrerPolicy }
        const request = () => new Request(api, { ...init, method: 'POST', body: 'a' })
        outcomes.push(await refererOf(send(api, { ...init, priority: 'low' })))
        // Node 24's own fetch drops the referrer of a Request, and other runtimes send it.
        outcomes.push((await refererOf(send(request()))) === (await refererOf(fetch(request()))))
      }
      return outcomes
    },
    gives: ['/', true, '/reset?token=secret', true],
  },

  'keeps cache, keepalive and integrity': {
    run: async ({ send, api }) => {
      const init = { method: 'POST', body: 'a', cache: 'no-store', keepalive: true }
      const { headers, text } = await (await send(api, init)).json()
      const integrity = `sha256-${'A'.repeat(43)}=`
      const checked = send(api, { method: 'POST', integrity })
      return [headers.pragma, text, await checked.catch((error) => error.name)]
    },
    gives: ['no-cache', 'a', 'TypeError'],
  },

  'rejects, and never throws, for arguments that it cannot take': {
    run: async ({ send, api }) => {
      const used = new Request(api, { method: 'POST', body: 'a' })
      await used.text()
      const calls = [
        send('http://'),
        send(api, { body: 'a GET has none' }),
        send(api, { headers: { 'no spaces': '' } }),
        send(used),
      ]
      return Promise.all(calls.map((call) => call.catch((error) => error.name)))
    },
    gives: Array(4).fill('TypeError'),
  },

  'resolves for any status, with the body unread': {
    run: async ({ send, api }) => {
      const lines = []
      for (const status of [204, 400, 401, 403, 500]) {
        const response = await send(`${api}/?status=${status}`, { method: 'POST' })
        lines.push([response.status, response.bodyUsed, (await response.text()).length > 0])
      }
      return lines
    },
    gives: [204, 400, 401, 403, 500].map((status) => [status, false, status !== 204]),
  },

  'resolves before the end of the body, even that of a failure': {
    run: async ({ send, api }) => {
      const firsts = []
      for (const status of [200, 401, 404]) {
        const reader = (await send(`${api}/endless?status=${status}`)).body.getReader()
        firsts.push(new TextDecoder().decode((await reader.read()).value))
        await reader.cancel()
      }
      return firsts
    },
    gives: ['first', 'first', 'first'],
  },

  'reports a body that is cut off': {
    run: ({ send, api }) =>
      send(`${api}/cut`)
        .then((response) => response.text())
        .catch((error) => error.name),
    gives: 'TypeError',
  },

  "rejects with the signal's reason, before and while it waits": {
    run: async ({ send, api }) => {
      const waiting = new AbortController()
      const calls = [
        send(api, { signal: AbortSignal.abort() }),
        send(new Request(api, { signal: AbortSignal.abort(new RangeError()) })),
        send(`${api}/silent`, { signal: AbortSignal.timeout(20) }),
        send(`${api}/silent`, { signal: waiting.signal }),
      ].map((call) => call.catch((error) => error.name))
      await calls[2]
      waiting.abort(new SyntaxError())
      return Promise.all(calls)
    },
    gives: ['AbortError', 'RangeError', 'TimeoutError', 'SyntaxError'],
  },

  'aborts a body that is being read': {
    run: async ({ send, api }) => {
      const controller = new AbortController()
      const text = (await send(`${api}/endless`, { signal: controller.signal })).text()
      controller.abort()
      return text.catch((error) => error.name)
    },
    gives: 'AbortError',
  },

  'follows redirects, with the body where the status says so': {
    run: async ({ send, api }) => {
      const lines = []
      for (const status of [302, 303, 307, 308]) {
        const url = `${api}/redirect?status=${status}&to=/there`
        const response = await send(url, { method: 'POST', body: 'order' })
        const { method, text } = await response.json()
        lines.push([response.redirected, response.url.replace(api, ''), method, text].join(' '))
      }
      return lines
    },
    gives: ['GET ', 'GET ', 'POST order', 'POST order'].map((end) => `true /there ${end}`),
  },

  'stops at a redirect when told to': {
    run: async ({ send, api }) => {
      const url = `${api}/redirect?status=302&to=/there`
      const { status, type, redirected } = await send(url, { redirect: 'manual' })
      const refused = send(url, { method: 'POST', redirect: 'error' })
      return [
        type === 'opaqueredirect' ? type : status,
        redirected,
        await refused.catch((error) => error.name),
      ]
    },
    gives: [expect.toBeOneOf([302, 'opaqueredirect']), false, 'TypeError'],
  },

  'takes no token along to another origin': {
    run: async ({ send, api, other }) => {
      const response = await send(`${api}/redirect?status=307&to=${other}`)
      return 'authorization' in (await response.json()).headers
    },
    gives: false,
  },
}
