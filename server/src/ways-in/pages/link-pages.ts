import { html } from 'hono/html'
import type { Config } from '../../platform/config/config.ts'
import type { App, AppServices } from '../http/exchange.ts'
import { ASSETS, type Html, layout, mountFile, mountPage } from './page.ts'

const field = (label: string, name: string, type: string, autocomplete: string) =>
  html`<label for="${name}">${label}</label>
<input id="${name}" name="${name}" type="${type}" autocomplete="${autocomplete}" aria-describedby="problem" required>`

interface Page {
  title: string
  button: string
  content: Html
  /** The heading once the form has done its work. */
  doneTitle: string
}

/** An app has its own for these, if there is one. */
const APP_PAGES: Record<string, Page> = {
  'verify-email': {
    title: 'Verify your email address',
    button: 'Verify',
    content: html`<p>Confirm that this address is yours.</p>`,
    doneTitle: 'Address verified',
  },
  'reset-password': {
    title: 'Choose a new password',
    button: 'Set password',
    content: html`<p>Use 8 to 72 characters. You will be signed out everywhere.</p>
${field('New password', 'new_password', 'password', 'new-password')}`,
    doneTitle: 'Password changed',
  },
  'accept-invitation': {
    title: 'Accept the invitation',
    button: 'Sign in and join',
    content: html`<p>Sign in with the address that was invited. If it has no account yet, create one first.</p>
${field('Email address', 'email', 'text', 'username')}
${field('Password', 'password', 'password', 'current-password')}
<fieldset id="second-factor" hidden disabled>
${field('Code of your authenticator app, or a recovery code', 'code', 'text', 'one-time-code')}
</fieldset>`,
    doneTitle: 'Invitation accepted',
  },
}

const SECURE_ACCOUNT: Page = {
  title: 'Secure your account',
  button: 'Secure my account',
  content: html`<p>If someone else may have got into your account, this will:</p>
<ul>
<li>keep it at, or move it back to, the address that got this link</li>
<li>end any membership or role that it gained at another address</li>
<li>sign everyone out, and remove the password</li>
<li>mail you a link to choose a new one</li>
</ul>`,
  doneTitle: 'Account secured',
}

/**
 * Where mail links lead. The pages are static and call the API only when their form is sent, so a
 * mail scanner that opens one changes nothing.
 */
export function mountLinkPages(app: App, services: AppServices): void {
  const { config } = services
  mountFile(app, services, '/auth/page.css', new URL('page.css', ASSETS))
  mountFile(app, services, '/auth/page.js', new URL('link-page.js', ASSETS))

  const pages = { ...(config.appUrl ? {} : APP_PAGES), 'secure-account': SECURE_ACCOUNT }
  for (const [name, page] of Object.entries(pages)) {
    mountPage(app, services, `/auth/${name}`, 'html', () => render(config, name, page))
  }
}

function render({ appName, appUrl }: Config, name: string, page: Page): Html {
  const onward = appUrl
    ? html`<a class="button" href="${appUrl}">Go to ${appName}</a>`
    : html`You can close this page and return to ${appName}.`
  const body = html`<main>
<p class="app">${appName}</p>
<h1 data-done="${page.doneTitle}">${page.title}</h1>
<form data-page="${name}">
${page.content}
<p id="problem" role="alert"></p>
<button>${page.button}</button>
</form>
<p id="outcome" role="status" tabindex="-1"></p>
<p id="onward" hidden>${onward}</p>
<noscript><p>This page needs JavaScript.</p></noscript>
</main>
<script type="module" src="page.js"></script>`
  return layout(`${page.title} · ${appName}`, 'page.css', body)
}
