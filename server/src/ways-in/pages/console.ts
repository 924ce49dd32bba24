import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { html } from 'hono/html'
import { type App, type AppServices, exchangeOf, respond } from '../http/exchange.ts'
import { answerOtherMethods } from '../http/mount.ts'
import { layout } from './page.ts'

const BUILT = new URL('../../../console/dist/', import.meta.url)

const FILES = {
  'console.js': 'text/javascript; charset=utf-8',
  'console.css': 'text/css; charset=utf-8',
  'inter.woff2': 'font/woff2',
  'licenses.txt': 'text/plain; charset=utf-8',
}

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"

/** The console's files, and its one page at every other path under /console. */
export function mountConsole(app: App, services: AppServices): void {
  for (const [name, type] of Object.entries(FILES)) mountBuiltFile(app, services, name, type)

  for (const path of ['/console', '/console/', '/console/:screen{.+}']) {
    app.get(path, async (c) => {
      const exchange = exchangeOf(c, services)
      exchange.headers['Content-Type'] = 'text/html; charset=utf-8'
      exchange.headers['Content-Security-Policy'] = POLICY
      // A page of a host app that opens the console gets no handle on its window.
      exchange.headers['Cross-Origin-Opener-Policy'] = 'same-origin'

      const depth = path === '/console' ? 0 : (c.req.param('screen') ?? '').split('/').length
      const assets = `${'../'.repeat(depth)}console/assets`
      const body = html`<div id="console" data-app-name="${services.config.appName}"></div>
<noscript>The console needs JavaScript.</noscript>
<script type="module" src="${assets}/console.js"></script>`
      const page = await layout('Console', `${assets}/console.css`, body)
      return respond(exchange, 200, String(page))
    })
    answerOtherMethods(app, services, path, ['GET'])
  }
}

/** Browsers ask each time whether it has changed, so that an upgrade reaches them at once. */
function mountBuiltFile(app: App, services: AppServices, name: string, type: string): void {
  let loading: ReturnType<typeof load> | undefined

  app.get(`/console/assets/${name}`, async (c) => {
    const exchange = exchangeOf(c, services)
    const { headers } = exchange
    loading ??= load(name).catch((error) => {
      loading = undefined
      throw error
    })
    const { plain, gzipped, tag } = await loading

    headers['Cache-Control'] = 'no-cache'
    headers.ETag = `W/${tag}`
    headers.Vary += ', Accept-Encoding'
    if (c.req.header('if-none-match')?.includes(tag)) return respond(exchange, 304, null)

    headers['Content-Type'] = type
    if (!c.req.header('accept-encoding')?.includes('gzip')) return respond(exchange, 200, plain)
    headers['Content-Encoding'] = 'gzip'
    return respond(exchange, 200, gzipped)
  })
}

async function load(name: string) {
  const plain = await readFile(new URL(name, BUILT))
  const tag = `"${createHash('sha256').update(plain).digest('base64url')}"`
  return { plain, gzipped: await promisify(gzip)(plain), tag }
}
