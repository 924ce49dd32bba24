import { html } from 'hono/html'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { isLoopback } from '../../platform/config/settings.ts'
import type { DevMail } from '../../platform/mail/mailers.ts'
import type { App, AppServices, Exchange } from '../http/exchange.ts'
import { ASSETS, layout, mountFile, mountPage } from './page.ts'

export function mountDevMail(
  app: App,
  services: AppServices,
  readMail: () => Promise<DevMail[]>,
): void {
  function read({ request }: Exchange): Promise<DevMail[]> {
    // A web page can point a name of its own at 127.0.0.1, and would then read every link.
    if (!isLoopback(new URL(request.url).hostname)) throw new ApiError('NOT_FOUND')
    return readMail()
  }

  mountFile(app, services, '/dev/page.css', new URL('page.css', ASSETS))
  mountPage(app, services, '/dev/mail.json', 'json', async (exchange) =>
    JSON.stringify(await read(exchange)),
  )
  mountPage(app, services, '/dev/mail', 'html', async (exchange) => {
    const mails = [...(await read(exchange))].reverse().map(toArticle)
    const content = mails.length > 0 ? mails : html`<p>No mail since the server started.</p>`
    return layout('Mail', 'page.css', html`<main class="wide"><h1>Mail</h1>${content}</main>`)
  })
}

const toArticle = ({ to, subject, text, link }: DevMail) =>
  html`<article><h2>${subject}</h2><p>To ${to}</p><pre>${text}</pre>${link && html`<a href="${link}">Open the link</a>`}</article>`
