import { readFile } from 'node:fs/promises'
import { html } from 'hono/html'
import type { AppServices } from '../http/exchange.ts'
import { type App, type Exchange, exchangeOf, respond } from '../http/exchange.ts'
import { answerOtherMethods } from '../http/mount.ts'

export const ASSETS = new URL('../../../assets/', import.meta.url)

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

const TYPES = {
  html: 'text/html; charset=utf-8',
  css: 'text/css; charset=utf-8',
  js: 'text/javascript; charset=utf-8',
  json: 'application/json',
}

export type Html = ReturnType<typeof html>

/** Serves something that is not an operation of an API. */
export function mountPage(
  app: App,
  services: AppServices,
  path: string,
  type: keyof typeof TYPES,
  render: (exchange: Exchange) => string | Html | Promise<string | Html>,
): void {
  app.get(path, async (c) => {
    const exchange = exchangeOf(c, services)
    const body = String(await render(exchange))
    exchange.headers['Content-Type'] = TYPES[type]
    exchange.headers['Content-Security-Policy'] = POLICY
    return respond(exchange, 200, body)
  })
  answerOtherMethods(app, services, path, ['GET'])
}

export function mountFile(app: App, services: AppServices, path: string, file: URL | string): void {
  mountPage(app, services, path, path.endsWith('.css') ? 'css' : 'js', ({ headers }) => {
    headers['Cache-Control'] = 'public, max-age=3600'
    return readFile(file, 'utf8')
  })
}

/** Pages link to their files by relative URLs, so they also work behind a proxy's path prefix. */
export function layout(title: string, stylesheet: string, body: Html): Html {
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${stylesheet}">
</head>
<body>${body}</body>
</html>`
}
