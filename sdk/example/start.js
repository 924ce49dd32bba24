// Serves the example with a development Keyturn beside it, or with --mocks on the mocks alone.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { createServer as createVite } from 'vite'

const APP_PORT = 5173
const KEYTURN_PORT = 3001

const { mocks, cookie } = parseArgs({
  options: { mocks: { type: 'boolean' }, cookie: { type: 'boolean' } },
}).values
const baseUrl = mocks ? '/keyturn' : `http://localhost:${KEYTURN_PORT}`
const transport = cookie ? 'cookie' : 'bearer'
const files = {
  '/config.json': JSON.stringify({ baseUrl, mocks, transport }),
  '/mockServiceWorker.js': readFileSync(
    createRequire(import.meta.url).resolve('msw/mockServiceWorker.js'),
  ),
}

function serveFiles({ url }, response, next) {
  if (!files[url]) return next()
  response.setHeader('Content-Type', url.endsWith('.js') ? 'text/javascript' : 'application/json')
  response.end(files[url])
}

if (!mocks) {
  const { createKeyturn } = await import('@keyturn/server')
  const settings = {
    PORT: String(KEYTURN_PORT),
    KEYTURN_APP_URL: `http://localhost:${APP_PORT}`,
    KEYTURN_DATA_DIR: join(import.meta.dirname, '.keyturn'),
  }
  const { listener } = await createKeyturn({ development: true, settings })
  await once(createServer(listener).listen(KEYTURN_PORT, '127.0.0.1'), 'listening')
}

const vite = await createVite({
  root: import.meta.dirname,
  server: { port: APP_PORT, strictPort: true },
  plugins: [
    { name: 'example', configureServer: (server) => void server.middlewares.use(serveFiles) },
  ],
})
await vite.listen()
console.log(`The example is at http://localhost:${APP_PORT}`)
