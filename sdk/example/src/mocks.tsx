import { type AuthMock, createAuthMock } from '@keyturn/sdk/mocks'
import { setupWorker } from 'msw/browser'
import { useState } from 'react'

/** Who signs in at every provider. */
const ACCOUNT = { email: 'grace@gmail.com', given_name: 'Grace', family_name: 'Hopper' }

/** Starts Keyturn inside the page, and resolves to a view of its mail. */
export async function startMocks(baseUrl: string) {
  const mock = createAuthMock({ baseUrl, storage: localStorage })
  await setupWorker(...mock.handlers).start({ onUnhandledRequest: 'bypass', quiet: true })

  // MSW does not intercept navigations, so the way to a provider leads back to this app.
  if (location.pathname.startsWith(`${baseUrl}/api/v1/auth/providers/`)) {
    history.replaceState(null, '', await mock.visitProvider(location.href, ACCOUNT))
  }
  return <Mailbox mock={mock} />
}

function Mailbox({ mock }: { mock: AuthMock }) {
  const [mails, setMails] = useState(mock.mailbox)
  return (
    <details onToggle={() => setMails(mock.mailbox())}>
      <summary>Mock mailbox</summary>
      {mails.length === 0 && <p>No mail yet.</p>}
      {mails.map(
        ({ to, subject, link, code }) =>
          (link || code) && (
            <p key={link ?? code}>
              {link ? <a href={link}>{subject}</a> : <code>{code}</code>} to {to}
            </p>
          ),
      )}
    </details>
  )
}
