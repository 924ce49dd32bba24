import { operations } from '#openapi/generated/operations.ts'
import { callbackPathOf, withQuery } from '#openapi/runtime/providers.ts'
import { nameIn } from '../../features/sign-in/providers/kinds/apple.ts'
import { readForm } from './body.ts'
import { type App, type AppServices, exchangeOf, respond } from './exchange.ts'

const PARAMETERS = Object.keys(operations.providerCallback.query.shape)

/**
 * Apple answers by a POST from its own site, which carries no SameSite=Lax cookie. The GET that
 * follows a 303 does. Nothing is judged here, since anyone could send that GET themselves.
 * The user's address stays out of the URL, which proxies log.
 */
export function mountFormPost(app: App, services: AppServices): void {
  if (!services.providers.has('apple')) return
  const path = callbackPathOf('apple')
  app.post(path, async (c) => {
    const exchange = exchangeOf(c, services)
    const fields = [...(await readForm(c))]
      .filter(([name]) => PARAMETERS.includes(name))
      .map(([name, value]) => [
        name,
        name === 'user' ? JSON.stringify({ name: nameIn(value) }) : value,
      ])
    exchange.headers.Location = withQuery(
      services.config.publicUrl + path,
      Object.fromEntries(fields),
    )
    return respond(exchange, 303, null)
  })
}
