import { useAuth, useSession } from '@keyturn/sdk/react'
import { Account } from './account.tsx'
import { AcceptInvitation, ProviderCallback, ResetPassword, VerifyEmail } from './links.tsx'
import { Security } from './security/security.tsx'
import { Welcome } from './welcome.tsx'

export function App() {
  const auth = useAuth()
  const { status } = useSession()
  return (
    <>
      <header>
        <a href="/">
          Keyturn <span>example</span>
        </a>
        {status === 'signed-in' && (
          <nav>
            <a href="/security">Security</a>
            <button type="button" onClick={() => auth.logout()}>
              Sign out
            </button>
          </nav>
        )}
      </header>
      <main>
        <Page />
      </main>
    </>
  )
}

function Page() {
  const { status, session } = useSession()
  const path = location.pathname
  const token = new URLSearchParams(location.search).get('token') ?? ''

  if (path === '/auth/verify-email') return <VerifyEmail token={token} />
  if (path === '/auth/reset-password') return <ResetPassword token={token} />
  if (path === '/auth/callback') return <ProviderCallback />
  if (status === 'loading') return <p className="quiet">Loading…</p>
  if (status === 'signed-out') return <Welcome />
  if (path === '/auth/accept-invitation') return <AcceptInvitation token={token} />
  if (path === '/security') return <Security key={session.claims.sid} />
  return <Account key={session.claims.sid} />
}
