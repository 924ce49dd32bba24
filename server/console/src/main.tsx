import { AuthProvider, useSession } from '@keyturn/sdk/react'
import { createRoot } from 'react-dom/client'
import { Router } from 'wouter'
import { auth, consoleUrl } from './api/client.ts'
import { Queries } from './api/queries.tsx'
import { Shell } from './shell.tsx'
import { Gate } from './sign-in/gate.tsx'
import { SignIn } from './sign-in/sign-in.tsx'

/** Signing in happens at whatever URL was asked for, so that a link leads on to its page. */
function Console() {
  const { status, session } = useSession()
  if (status === 'loading') return null
  return (
    <Queries key={session?.claims.sid}>
      {session ? <Gate>{(me) => <Shell me={me} />}</Gate> : <SignIn />}
    </Queries>
  )
}

createRoot(document.getElementById('console') as HTMLElement).render(
  <AuthProvider client={auth}>
    <Router base={consoleUrl.pathname}>
      <Console />
    </Router>
  </AuthProvider>,
)
