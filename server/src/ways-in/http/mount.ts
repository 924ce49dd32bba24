import type { RouteConfig } from '@hono/zod-openapi'
import type { Context, HonoRequest, MiddlewareHandler } from 'hono'
import type { ZodError } from 'zod'
import { ApiError, invalidFields } from '#openapi/runtime/api-error.ts'
import type { Operation } from '#openapi/runtime/operation.ts'
import type { Api } from './api.ts'
import { readBody } from './body.ts'
import { addPreflightHeaders } from './cors.ts'
import type { AppServices } from './exchange.ts'
import { type App, type Env, type Exchange, exchangeOf, respond } from './exchange.ts'
import { guard } from './guards.ts'

const JSON_TYPE = 'application/json'

/** Serves each operation: guards, then the generated validators, the handler and the response's schema. */
export function mountApi(app: App, services: AppServices, api: Api): void {
  const methodsByPath = new Map<string, string[]>()

  for (const [id, operation] of Object.entries(api.operations)) {
    const { path, method } = operation
    methodsByPath.set(path, [...(methodsByPath.get(path) ?? []), method.toUpperCase()])
    const handler = api.handlers[id] as (input: object, exchange: Exchange) => unknown

    const admit: MiddlewareHandler<Env> = async (c, next) => {
      const exchange = exchangeOf(c, services)
      exchange.apiName = api.name
      exchange.operation = operation
      await guard(exchange, operation, operation.role && c.req.param('organization_id'))
      if (operation.body) await readBody(c, exchange, operation.bodyRequired ?? false)
      await next()
    }
    const handle = async (c: Context<Env>) => {
      const exchange = exchangeOf(c, services)
      return succeed(exchange, operation, await handler(inputOf(c.req), exchange))
    }
    const route = { ...(api.routes[id] as RouteConfig), middleware: admit, hide: true }
    app.openapi(route, handle as never, refuseInvalid)
  }

  for (const [path, methods] of methodsByPath) {
    answerOtherMethods(app, services, path, methods, api.name)
  }
}

/** Answers OPTIONS, and refuses whatever else a path does not take. Register it after the path's routes. */
export function answerOtherMethods(
  app: App,
  services: AppServices,
  path: string,
  methods: string[],
  apiName?: string,
): void {
  const allow = [...methods, ...(methods.includes('GET') ? ['HEAD'] : []), 'OPTIONS'].join(', ')
  app.all(path.replace(/\{(\w+)\}/g, ':$1'), (c) => {
    const exchange = exchangeOf(c, services)
    exchange.apiName = apiName
    exchange.headers.Allow = allow
    if (c.req.method !== 'OPTIONS') throw new ApiError('METHOD_NOT_ALLOWED')
    addPreflightHeaders(exchange.request, exchange.headers, allow)
    return respond(exchange, 204, null)
  })
}

function refuseInvalid(result: { success: boolean; error?: ZodError }): undefined {
  if (result.error) throw invalidFields(result.error.issues)
}

function inputOf(request: HonoRequest): object {
  const valid = (target: string) => request.valid(target as never) as object | undefined
  return { ...valid('param'), ...valid('query'), ...valid('header'), ...valid('json') }
}

function succeed(
  exchange: Exchange,
  { status, mediaType, response }: Operation,
  output: unknown,
): Response {
  if (status === 302) exchange.headers.Location = String(output)
  if (!response) return respond(exchange, status, null)

  // Parsing drops any field that the spec does not declare.
  const body = response.parse(output)
  const isText = mediaType === 'text/plain'
  exchange.headers['Content-Type'] = isText ? 'text/plain; charset=utf-8' : JSON_TYPE
  return respond(exchange, status, isText ? String(body) : JSON.stringify(body))
}
