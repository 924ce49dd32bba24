import { createRequire } from 'node:module'
import { html } from 'hono/html'
import type { Api } from '../http/api.ts'
import { type App, type AppServices, type Exchange, respond } from '../http/exchange.ts'
import { ASSETS, layout, mountFile, mountPage } from './page.ts'

/** The OpenAPI documents, and Swagger UI over them from local files. */
export function mountDocs(app: App, services: AppServices, apis: Api[]): void {
  const servers = [{ url: services.config.publicPath || '/' }]
  for (const { documentPath, document } of apis) {
    mountPage(app, services, documentPath, 'json', () => JSON.stringify({ ...document, servers }))
  }

  const { resolve } = createRequire(import.meta.url)
  for (const file of [
    'swagger-ui.css',
    'swagger-ui-bundle.js',
    'swagger-ui-standalone-preset.js',
  ]) {
    mountFile(app, services, `/docs/${file}`, resolve(`swagger-ui-dist/${file}`))
  }
  mountFile(app, services, '/docs/start.js', new URL('docs.js', ASSETS))

  const documents = apis.map(({ name, documentPath }) => ({ name, url: `.${documentPath}` }))
  const body = html`<div id="docs" data-documents="${JSON.stringify(documents)}"></div>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/swagger-ui-standalone-preset.js"></script>
<script src="docs/start.js"></script>`
  mountPage(app, services, '/docs', 'html', () =>
    layout('Keyturn API', 'docs/swagger-ui.css', body),
  )
}

export function leadToDocs(exchange: Exchange): Response {
  exchange.headers.Location = `${exchange.services.config.publicPath}/docs`
  return respond(exchange, 302, null)
}
