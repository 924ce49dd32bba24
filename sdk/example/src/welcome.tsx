import { useAuth } from '@keyturn/sdk/react'
import { useState } from 'react'
import { Field, Form } from './form.tsx'

const VIEWS = { login: 'Sign in', register: 'Create an account', forgot: 'Forgot your password?' }

type View = keyof typeof VIEWS

export function Welcome({ hasGoogle }: { hasGoogle: boolean }) {
  const auth = useAuth()
  const [view, setView] = useState<View>('login')
  const email = <Field label="Email" name="email" inputMode="email" autoComplete="username" />

  return (
    <section className="narrow">
      <h1>{VIEWS[view]}</h1>
      {view === 'login' && (
        <Form
          button="Continue"
          send={(field) => auth.login({ email: field('email'), password: field('password') })}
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
      {view === 'forgot' && (
        <Form
          button="Send a link"
          success="If this address has an account, a link is on its way."
          send={(field) => auth.requestPasswordReset({ email: field('email') })}
        >
          {email}
        </Form>
      )}
      {hasGoogle && view !== 'forgot' && (
        <button type="button" onClick={() => auth.startGoogleLogin()}>
          Use Google
        </button>
      )}
      <nav>
        {Object.entries(VIEWS).map(
          ([name, title]) =>
            name !== view && (
              <button
                key={name}
                type="button"
                className="link"
                onClick={() => setView(name as View)}
              >
                {title}
              </button>
            ),
        )}
      </nav>
    </section>
  )
}
