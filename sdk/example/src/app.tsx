import { useAuth, useSession } from '@keyturn/sdk/react'
import { Account } from './account.tsx'
import { AcceptInvitation, GoogleCallback, ResetPassword, VerifyEmail } from './links.tsx'
import { Welcome } from './welcome.tsx'

export function App({ hasGoogle }: { hasGoogle: boolean }) {
  const auth = useAuth()
  const { status } = useSession()
  return (
    <>
      <header>
        <a href="/">
          Keyturn <span>example</span>
        </a>
        {status === 'signed-in' && (
          <button type="button" onClick={() => auth.logout()}>
            Sign out
          </button>
        )}
      </header>
      <main>
        <Page hasGoogle={hasGoogle} />
      </main>
    </>
  )
}

function Page({ hasGoogle }: { hasGoogle: boolean }) {
  const { status, session } = useSession()
  const path = location.pathname
  const token = new URLSearchParams(location.search).get('token') ?? ''

  if (path === '/auth/verify-email') return <VerifyEmail token={token} />
  if (path === '/auth/reset-password') return <ResetPassword token={token} />
  if (path === '/auth/callback') return <GoogleCallback />
  if (status === 'loading') return <p className="quiet">Loading…</p>
  if (status === 'signed-out') return <Welcome hasGoogle={hasGoogle} />
  if (path === '/auth/accept-invitation') return <AcceptInvitation token={token} />
  return <Account key={session.claims.sid} />
}
