import { OpenAPIHono } from '@hono/zod-openapi'
import type { Context } from 'hono'
import { operations } from '#openapi/generated/operations.ts'
import { ApiError, toProblem } from '#openapi/runtime/api-error.ts'
import document from '../generated/openapi.json' with { type: 'json' }
import { routes } from '../generated/routes.ts'
import type { DevMail } from '../platform/mail/mailers.ts'
import { accountHandlers } from '../ways-in/handlers/accounts.ts'
import { adminHandlers } from '../ways-in/handlers/admin.ts'
import { discoveryHandlers } from '../ways-in/handlers/discovery.ts'
import { factorHandlers } from '../ways-in/handlers/factors.ts'
import { organizationHandlers } from '../ways-in/handlers/organizations.ts'
import { providerHandlers } from '../ways-in/handlers/providers.ts'
import { serviceHandlers } from '../ways-in/handlers/service.ts'
import { sessionHandlers } from '../ways-in/handlers/sessions.ts'
import { webhookHandlers } from '../ways-in/handlers/webhooks.ts'
import type { Api, ApiHandlers } from '../ways-in/http/api.ts'
import type { AppServices } from '../ways-in/http/exchange.ts'
import { type App, type Env, exchangeOf } from '../ways-in/http/exchange.ts'
import { mountFormPost } from '../ways-in/http/form-post.ts'
import { mountApi } from '../ways-in/http/mount.ts'
import { refuse } from '../ways-in/http/refuse.ts'
import { mountConsole } from '../ways-in/pages/console.ts'
import { mountDevMail } from '../ways-in/pages/dev-mail.ts'
import { leadToDocs, mountDocs } from '../ways-in/pages/docs.ts'
import { mountLinkPages } from '../ways-in/pages/link-pages.ts'
import { camel } from '../ways-in/profiles/camel.ts'
import { envelope } from '../ways-in/profiles/envelope.ts'
import { flat } from '../ways-in/profiles/flat.ts'
import { plain } from '../ways-in/profiles/plain.ts'

/** An operation that is in the spec and not here fails to compile. */
const handlers: ApiHandlers = {
  ...accountHandlers,
  ...sessionHandlers,
  ...factorHandlers,
  ...providerHandlers,
  ...organizationHandlers,
  ...adminHandlers,
  ...webhookHandlers,
  ...serviceHandlers,
  ...discoveryHandlers,
}

const mainApi: Api = {
  name: 'Keyturn',
  prefix: '',
  document,
  documentPath: '/openapi.json',
  operations,
  routes,
  handlers,
  renderError: toProblem,
}

const profiles = { flat, envelope, plain, camel }

export function createApp(services: AppServices, readDevMail?: () => Promise<DevMail[]>): App {
  const app = new OpenAPIHono<Env>()
  const apis = [mainApi, ...[...new Set(services.config.profiles)].map((name) => profiles[name])]

  mountFormPost(app, services)
  for (const api of apis) mountApi(app, services, api)
  mountDocs(app, services, apis)
  mountLinkPages(app, services)
  if (services.config.servesConsole) mountConsole(app, services)
  if (readDevMail) mountDevMail(app, services, readDevMail)

  const refuseWith = (error: unknown, c: Context<Env>) => {
    const exchange = exchangeOf(c, services)
    const api =
      apis.find(({ name }) => name === exchange.apiName) ??
      apis.findLast(({ prefix }) => c.req.path.startsWith(`${prefix}/`))
    return refuse(exchange, api ?? mainApi, error)
  }
  app.onError(refuseWith)
  app.notFound((c) => {
    // Not a route, which would hide the home page of a Hono app that Keyturn is mounted in.
    const isHome = c.req.path === '/' && ['GET', 'HEAD'].includes(c.req.method)
    if (isHome && services.config.development) return leadToDocs(exchangeOf(c, services))
    return refuseWith(new ApiError('NOT_FOUND'), c)
  })
  return app
}
