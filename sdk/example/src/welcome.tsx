import type { SecondFactorError } from '@keyturn/sdk'
import { signInWithPasskey } from '@keyturn/sdk/passkeys'
import { useAuth } from '@keyturn/sdk/react'
import { useEffect, useState } from 'react'
import { Field, Form } from './form.tsx'
import { EmailCodeSignIn, SecondStep } from './sign-in-steps.tsx'
import { useAnswer } from './use-answer.ts'

const VIEWS = {
  login: 'Sign in',
  register: 'Create an account',
  code: 'Sign in with a mailed code',
  forgot: 'Forgot your password?',
}

type View = keyof typeof VIEWS

export function Welcome() {
  const auth = useAuth()
  const { data: methods } = useAnswer(auth.getSignInMethods)
  const [view, setView] = useState<View>('login')
  const [refusal, setRefusal] = useState<SecondFactorError>()
  if (refusal) return <SecondStep refusal={refusal} onBack={() => setRefusal(undefined)} />

  const email = (
    <Field label="Email" name="email" inputMode="email" autoComplete="username webauthn" />
  )
  const others = (Object.keys(VIEWS) as View[]).filter(
    (name) => name !== view && (name !== 'code' || methods?.email_code),
  )

  return (
    <section className="narrow">
      <h1>{VIEWS[view]}</h1>
      {view === 'login' && (
        <Form
          button="Continue"
          send={async (field) => {
            const result = await auth.login({ email: field('email'), password: field('password') })
            if (result.error?.code === 'SECOND_FACTOR_REQUIRED') setRefusal(result.error)
            return result
          }}
        >
          {email}
          <Field label="Password" name="password" type="password" autoComplete="current-password" />
        </Form>
      )}
      {view === 'register' && (
        <Form
          button="Continue"
          success="Open the link in your mail, then sign in."
          send={(field) =>
            auth.register({
              name: field('name'),
              email: field('email'),
              password: field('password'),
            })
          }
        >
          <Field label="Name" name="name" autoComplete="name" />
          {email}
          <Field label="Password" name="password" type="password" autoComplete="new-password" />
        </Form>
      )}
      {view === 'code' && <EmailCodeSignIn onSecondFactor={setRefusal} />}
      {view === 'forgot' && (
        <Form
          button="Send a link"
          success="If this address has an account, a link is on its way."
          send={(field) => auth.requestPasswordReset({ email: field('email') })}
        >
          {email}
        </Form>
      )}
      {methods?.passkeys && view === 'login' && <PasskeySignIn />}
      {view !== 'forgot' &&
        methods?.providers.map(({ id, name }) => (
          <button key={id} type="button" onClick={() => auth.startProviderLogin({ provider: id })}>
            Use {name}
          </button>
        ))}
      <nav>
        {others.map((name) => (
          <button key={name} type="button" className="link" onClick={() => setView(name)}>
            {VIEWS[name]}
          </button>
        ))}
      </nav>
    </section>
  )
}

/** Offers passkeys in the address field, and by a button for one that is on another device. */
function PasskeySignIn() {
  const auth = useAuth()
  const [refusal, setRefusal] = useState<string>()
  useEffect(() => {
    const leaving = new AbortController()
    signInWithPasskey(auth, { autofill: true, signal: leaving.signal }).then(({ error }) => {
      // Only the server's refusals concern someone who has not asked for a passkey.
      if (error?.status) setRefusal(error.detail)
    })
    return () => leaving.abort()
  }, [auth])

  return (
    <Form plain button="Use a passkey" send={() => signInWithPasskey(auth)}>
      {refusal && <p role="alert">{refusal}</p>}
    </Form>
  )
}
