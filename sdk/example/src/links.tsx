import { useAuth } from '@keyturn/sdk/react'
import { useEffect, useState } from 'react'
import { Field, Form } from './form.tsx'
import { SecondStep } from './sign-in-steps.tsx'

// Each page acts on a click and not on load, because mail scanners open links too.

const onward = (text: string) => (
  <>
    {text} <a href="/">Go on</a>
  </>
)

export function VerifyEmail({ token }: { token: string }) {
  const auth = useAuth()
  return (
    <section className="narrow">
      <h1>Verify your address</h1>
      <Form
        button="Verify"
        success={onward('Verified.')}
        send={() => auth.verifyEmail({ token })}
      />
    </section>
  )
}

export function ResetPassword({ token }: { token: string }) {
  const auth = useAuth()
  return (
    <section className="narrow">
      <h1>Choose a new password</h1>
      <Form
        button="Set password"
        success={onward('Your password is set.')}
        send={(field) => auth.confirmPasswordReset({ token, new_password: field('password') })}
      >
        <Field label="New password" name="password" type="password" autoComplete="new-password" />
      </Form>
    </section>
  )
}

export function AcceptInvitation({ token }: { token: string }) {
  const auth = useAuth()
  return (
    <section className="narrow">
      <h1>You are invited</h1>
      <Form
        button="Join"
        success={onward('You have joined.')}
        send={() => auth.acceptInvitation({ token })}
      />
    </section>
  )
}

const goHome = () => location.replace('/')

export function ProviderCallback() {
  const auth = useAuth()
  const [failure, setFailure] =
    useState<Awaited<ReturnType<typeof auth.finishProviderLogin>>['error']>()
  useEffect(() => {
    auth.finishProviderLogin().then(({ data, error }) => {
      if (error) setFailure(error)
      else location.replace(data.identity ? '/security' : '/')
    })
  }, [auth])

  if (failure?.code === 'SECOND_FACTOR_REQUIRED') {
    return <SecondStep refusal={failure} onBack={goHome} onSuccess={goHome} />
  }
  if (!failure) return <p className="quiet">Signing in…</p>
  return (
    <section className="narrow">
      <h1>That did not work</h1>
      <p role="alert">{onward(failure.detail)}</p>
    </section>
  )
}
