import { html } from 'hono/html'
import type { App, AppServices } from '../http/exchange.ts'
import { ASSETS, type Html, layout, mountFile, mountPage } from './page.ts'

const field = (label: string, name: string, type: string, autocomplete: string) =>
  html`<label for="${name}">${label}</label>
<input id="${name}" name="${name}" type="${type}" autocomplete="${autocomplete}" aria-describedby="problem" required>`

const PAGES: Record<string, { title: string; button: string; content: Html }> = {
  'verify-email': {
    title: 'Verify your email address',
    button: 'Verify',
    content: html`<p>Confirm that this address is yours.</p>`,
  },
  'reset-password': {
    title: 'Choose a new password',
    button: 'Set password',
    content: html`<p>Use 8 to 72 characters. You will be signed out everywhere.</p>
${field('New password', 'new_password', 'password', 'new-password')}`,
  },
  'accept-invitation': {
    title: 'Accept the invitation',
    button: 'Sign in and join',
    content: html`<p>Sign in with the address that was invited. If it has no account yet, create one first.</p>
${field('Email address', 'email', 'text', 'username')}
${field('Password', 'password', 'password', 'current-password')}`,
  },
}

/**
 * Where mail links lead when there is no app. The pages are static and call the API only when their
 * form is sent, so a mail scanner that opens one changes nothing.
 */
export function mountLinkPages(app: App, services: AppServices): void {
  if (services.config.appUrl) return
  mountFile(app, services, '/auth/page.css', new URL('page.css', ASSETS))
  mountFile(app, services, '/auth/page.js', new URL('link-page.js', ASSETS))

  for (const [name, { title, button, content }] of Object.entries(PAGES)) {
    const body = html`<main>
<h1>${title}</h1>
<form data-page="${name}">
${content}
<p id="problem" role="alert"></p>
<button>${button}</button>
</form>
<p id="outcome" role="status" tabindex="-1"></p>
<noscript><p>This page needs JavaScript.</p></noscript>
</main>
<script type="module" src="page.js"></script>`
    mountPage(app, services, `/auth/${name}`, 'html', () => layout(title, 'page.css', body))
  }
}
